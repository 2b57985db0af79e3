macros:
  - name: claim
    description: The columns of one claim, the same for every source.
  - name: shared_terms
    description: The terms on which all rows of an ex-date must agree.
  - name: ratios_differ
    description: >-
      Whether a : b is another ratio than c : d.
  - name: input_with_dates
    description: A query of an input's trimmed cells, with some of its columns also as dates.
  - name: date_spellings
    description: A query that maps each date spelling in an input's columns to its date, day first.
  - name: wide_integer
    description: Casts to an integer type of 38 digits.
  - name: default__wide_integer_type
    description: The 38-digit integer type, in DuckDB.
  - name: spark__wide_integer_type
    description: The 38-digit integer type, in Spark.
  - name: quotient
    description: Integer division. Null where the divisor is 0.
  - name: default__quotient_operator
    description: The integer division operator, in DuckDB.
  - name: spark__quotient_operator
    description: The integer division operator, in Spark.
  - name: matches
    description: Whether a regular expression matches anywhere in the text.
  - name: default__matches
    description: >-
      `matches`, in DuckDB.
  - name: spark__matches
    description: >-
      `matches`, in Spark.
  - name: replace_all
    description: Replaces every match of a regular expression.
  - name: default__replace_all
    description: >-
      `replace_all`, in DuckDB.
  - name: spark__replace_all
    description: >-
      `replace_all`, in Spark.
  - name: key_hash
    description: A 64-bit hash of some columns.
  - name: default__hash_function
    description: The hash function on DuckDB.
  - name: spark__hash_function
    description: The hash function on Spark.
  - name: sorted_list
    description: Aggregates the distinct values, in order, into one text.
  - name: default__sorted_list
    description: >-
      `sorted_list`, in DuckDB.
  - name: spark__sorted_list
    description: >-
      `sorted_list`, in Spark.
  - name: first_not_null
    description: A window's first value that is not null.
  - name: default__first_not_null
    description: The first value that is not null, in DuckDB.
  - name: spark__first_not_null
    description: The first value that is not null, in Spark.
  - name: row_place
    description: A row's number, from 1, among the sorted rows of a relation or of one partition.
  - name: default__row_place
    description: A row's number, by one window.
  - name: spark__row_place
    description: A row's number in Spark, by windows that spread over a cluster.
  - name: is_weekend
    description: Whether a date is a Saturday or a Sunday.
  - name: default__iso_weekday_field
    description: The date part that counts Monday as 1, in DuckDB.
  - name: spark__iso_weekday_field
    description: The date part that counts Monday as 1, in Spark.
  - name: engine_version
    description: The name and version of the SQL engine.
  - name: own_nodes
    description: exdate's models and seeds.
  - name: refuse_other_materializations
    description: Stops a build in which a host's config overrides exdate's materializations.
  - name: refuse_newer_format
    description: Stops the build on a warehouse that a newer exdate wrote.
  - name: refuse_others_tables
    description: Stops a build that would replace a table which exdate did not make.
  - name: fetch
    description: The rows of a query.
  - name: column_names
    description: The names of a relation's columns.
  - name: earlier_rows
    description: A query for what a mart held before this build.
  - name: is_published
    description: Whether this build publishes a position date.
  - name: gate_rows
    description: The run and the dates that the gate lets through.
  - name: build_started_at
    description: When this build began, in UTC, as text.
  - name: passed_run
    description: This build, if the gate is open and the audit found nothing.
  - name: problems_of_run
    description: This build's problems of one severity, if it passed.
  - name: input_relation
    description: >-
      Where an input comes from: a host's model, a sample seed or the source.
  - name: input_text
    description: >-
      A query with all of an input's declared columns as text, null where the table lacks one.
  - name: input_table
    description: The same query with each cell trimmed, and blank cells null.
  - name: trimmed
    description: A cell without padding. Null if nothing is left.
  - name: instrument_type
    description: The UDiFF instrument codes under their older names.
  - name: contract
    description: A row's symbol, instrument, expiry, strike and option type, typed.
  - name: contract_strike
    description: >-
      A contract's strike: 0 for a future.
  - name: contract_option_type
    description: >-
      A contract's option type: FF for a future.
  - name: other_market
    description: The exchange and segment of a row, if they are not the expected ones.
  - name: position_key
    description: The columns that identify a position, in the order of the member files.
  - name: position_figures
    description: The figures of a position that a rerun can change.
  - name: restated_figures
    description: Those figures as columns, for adjusted or for closed positions.
  - name: materialization_exdate_history_default
    description: >-
      A mart that keeps history: it replaces only this build's dates, and only in a whole build.
  - name: fit_columns
    description: Creates a mart, or adds the columns that it lacks.
  - name: parse_number
    description: >-
      Reads a number in any usual grouping. Null if it is negative, too large or has too many
      decimals.
  - name: parse_quantity
    description: Reads a whole number of shares, of up to 12 digits.
  - name: parse_lot
    description: Reads a lot of up to 8 digits.
  - name: parse_price
    description: Reads rupees and paise, with up to 8 digits before the point.
  - name: parse_value
    description: Reads rupees and paise, with up to 16 digits before the point.
  - name: parse_factor
    description: A published factor, to six decimals.
  - name: last_digit
    description: What the last printed decimal of a number is worth.
  - name: as_written
    description: A number as text, without trailing zeros.
  - name: problem
    description: The columns of one problem, the same in every check.
  - name: bad_cell
    description: The code, field and value of a cell that could not be read.
  - name: is_safe_in_file_name
    description: Whether a symbol or member code can be part of a file name.
  - name: is_unsafe_in_cell
    description: Whether a spreadsheet would run a code as a formula, or has already garbled it.
  - name: if_idle
    description: >-
      The most that a fault in an action can be, if the action meets no position tonight.
  - name: action_header
    description: The header of a file of typed actions.
  - name: millionths
    description: A decimal as a whole number of millionths.
  - name: from_millionths
    description: A whole number of millionths as a decimal.
  - name: nearest
    description: >-
      Divides two whole numbers to the nearest whole number, or to the nearest step. A half goes up.
      All of exdate's rounding is this.
    arguments:
      - {name: numerator, type: string, description: "A whole number, as SQL."}
      - {name: denominator, type: string, description: "A whole number above 0, as SQL."}
      - {name: step, type: "optional[string]", description: The result is a multiple of this.}
  - name: value_of
    description: >-
      A quantity times a price, to the paisa. Only a dividend in fractions of a paisa needs the
      rounding.
  - name: generate_schema_name
    description: >-
      Names exdate's own schemas: under the var exdate_schema_prefix, and in a host project by the
      host's own rule.
  - name: default__replace_rows
    description: Replaces a mart's rows of this build on DuckDB.
  - name: spark__replace_rows
    description: Replaces a mart's rows of this build on Spark.
  - name: prepare_session
    description: Sets what an engine needs before it plans one of exdate's models.
  - name: spark__load_csv_rows
    description: Fills a seed's table on Spark, when exdate is the root project.
  - name: name_in_view
    description: A table's name as a lasting view should spell it.
  - name: text_literal
    description: Text as a quoted SQL literal.
  - name: test_unique_key
    description: Fails for each combination of the columns that stands more than once.
  - name: marts
    description: exdate's marts.
  - name: table_name
    description: A node's schema and name, in lower case.
  - name: existing_table
    description: A node's or a source's relation, if it exists.
  - name: below
    description: The nodes that read any of these, directly or not.
  - name: above
    description: All that a node reads, directly or not.
  - name: follow
    description: All that can be reached from some nodes along some edges.
  - name: is_building
    description: Whether this dbt command builds tables.
  - name: before_build
    description: Runs the guards, and records which tables this command builds.
  - name: after_build
    description: Records what this command built, and warns of stale marts.
  - name: show_problems
    description: Prints the first errors and warnings that this command found in the input.
  - name: warn_of_stale_marts
    description: Warns of each mart that this command left behind its input.
  - name: is_night
    description: Whether this build is neither a preview nor a history.
  - name: how_to_update
    description: The remedy for a stale mart, in words.
  - name: state_table
    description: The relation in which exdate records the tables that it made.
  - name: read_state
    description: The rows of exdate_state, by table.
  - name: write_state
    description: Replaces the rows of exdate_state.
  - name: reads_sample
    description: Whether this build reads the sample's seeds.
  - name: named_inputs
    description: The inputs for which a var names a model or a table.
  - name: keep_sample_apart
    description: Keeps the sample's results and a user's own out of one warehouse.
  - name: refuse_loaded_sample
    description: Stops a build of own seeds in a warehouse whose raw tables hold the sample.
  - name: origins_of_results
    description: Whether the marts hold the sample's results, a user's own, or both.
  - name: mart_rows
    description: A query for some columns of a mart, whichever of them it has yet.
  - name: gate_is_open
    description: Whether this build may publish the marts of the market side.
  - name: refuse_to_ignore_new_input
    description: Fails a mart that cannot take the input which this command loaded.
  - name: keep_rows
    description: Ends a mart's build with its rows as they were.
  - name: duckdb__create_csv_table
    description: Makes a seed's table in a checkout, with text for any undeclared type.
  - name: columns_by_table
    description: The columns of each table and view in some nodes' schemas.
  - name: default__columns_in_schemas
    description: Lists tables and their columns on DuckDB.
  - name: spark__columns_in_schemas
    description: Lists tables and their columns on Spark.
  - name: default__store_state
    description: Writes exdate_state on DuckDB.
  - name: spark__store_state
    description: Writes exdate_state on Spark.
  - name: latest_state
    description: The present rows of exdate_state, for a from clause.
  - name: default__mart_options
    description: How a mart is stored on DuckDB.
  - name: spark__mart_options
    description: How a mart is stored on Spark.
  - name: default__create_missing_indexes
    description: Adds the configured indexes that a mart lacks, on DuckDB.
  - name: spark__create_missing_indexes
    description: Does nothing, as Spark has no indexes.
  - name: insert_rows
    description: The statement that puts a query's rows in a mart.
  - name: warn_of_numeric_codes
    description: Warns of a member or client code that a seed made a number.
  - name: released_tables
    description: The tables of formats 1 and 2, each with a hash of its columns.
  - name: is_as_released
    description: Whether a table has the name and columns of one of format 1 or 2.
  - name: state_of_released_format
    description: The state with which a warehouse of format 1 or 2 starts.
  - name: drop_retired_tables
    description: Drops the working tables of formats 1 and 2 that no model makes any more.
  - name: unsigned
    description: A quantity without its minus or brackets.
  - name: sign_of
    description: 1 for a long position and -1 for a short one.
  - name: contract_name
    description: The name to look up, for a row that does not give its contract field by field.
  - name: instrument_of_position
    description: A position's instrument, as given or as its option type implies.
  - name: claim_columns
    description: The columns of every claim, with their types.
  - name: early_ending
    description: The last day of a symbol's contracts, if they all end early.
  - name: days_between
    description: The number of days from one date to another.
  - name: default__days_between
    description: The days between two dates, in DuckDB.
  - name: spark__days_between
    description: The days between two dates, in Spark.
  - name: strike_story
    description: What the exchange and exdate each made of one strike, in words.
  - name: price_divisor
    description: What divides an old price, as a whole number of parts.
  - name: is_audited
    description: Whether a date is one whose results the audit checks before the gate opens.
  - name: annexure_lines
    description: The EXISTING and the ADJUSTED line of each position in a relation.
  - name: replace_keys_in_spark
    description: Replaces the rows of a mart whose keys the new rows have, in Spark.
  - name: cell_text
    description: A cell as text, from whichever of these headings has it.
  - name: materialization_exdate_table_duckdb
    description: A working table, replaced in one statement.
  - name: materialization_exdate_view_duckdb
    description: A working view, replaced in one statement.
  - name: materialization_exdate_table_spark
    description: A working table, as dbt-spark makes it.
  - name: materialization_exdate_view_spark
    description: A working view, as dbt-spark makes it.
  - name: replace_in_place
    description: Builds a working table or view in one statement, in DuckDB.
  - name: set_aside
    description: Builds a bulky working table of `exdate history` as a file that goes with the build.
  - name: is_view_of
    description: Whether a stored view has exactly this query.
  - name: copy_added_columns
    description: Copies each mart whose added columns would be lost.
  - name: definition
    description: A digest of exdate's models and of the marts' declarations.
  - name: duckdb__load_csv_rows
    description: Loads an input seed with the double quote as its only quote mark.
  - name: end_state
    description: The state after a command, with what became of each table.
  - name: find_input
    description: Where an input is, and which of its headings holds each column.
  - name: holds_data
    description: Whether a row is more than a blank, a rule or a repeated header.
  - name: input
    description: What `find_input` gives, looked up once for each model.
  - name: input_label
    description: An input's name in problems and marts. None if it is not read.
  - name: input_name
    description: The model or table that a var names for an input.
  - name: input_of_prices
    description: The input whose rows' prices are kept.
  - name: input_problems
    description: A query of the problems of the user's own tables and seeds as wholes.
  - name: is_deferred
    description: Whether --defer takes a model from another target.
  - name: is_input_seed
    description: Whether one of the named inputs is made from this seed.
  - name: is_left_over
    description: Whether an input's raw table belongs to an earlier history or night.
  - name: is_ours
    description: Whether a row of the clearing house's file is of NSE's equity derivatives.
  - name: lack_of_columns
    description: The message for a table that lacks required columns.
  - name: layouts_in
    description: The exchange's layouts whose required headings a table has.
  - name: loaded_table
    description: A raw table, if the loader made it.
  - name: marts_with_added_columns
    description: The marts that are about to be written anew and have a user's columns.
  - name: match_headings
    description: The headings of a table that hold each of an input's columns.
  - name: numeric_codes
    description: The remedy for a seed whose codes dbt read as numbers.
  - name: own_cell
    description: A cell of a user's own table, as text.
  - name: problems_of_headings
    description: Queries that doubt each heading that is like an absent column.
  - name: problems_of_seed
    description: Queries of the ways in which a seed's table differs from its file.
  - name: problems_of_table
    description: Queries of the problems of one input's table.
  - name: relation_of
    description: The name of a model's table, in this target or the one deferred to.
  - name: seed_file
    description: A seed's file as a DuckDB table of text.
  - name: seed_named_as_the_mart
    description: The file seeds/corporate_actions.csv of a checkout.
  - name: seeds_behind
    description: The seeds that an input is made from.
  - name: squeezed
    description: Names in lower case, with letters and digits only.
  - name: start_state
    description: The state as a command starts.
  - name: table_problem
    description: A query of one problem of a table.
  - name: user_inputs
    description: The inputs that a var may name.
  - name: dealt_shares
    description: Shares bought less shares sold, for each way in which the positions write them.
  - name: name_letters
    description: A contract's name without its spaces and punctuation.
  - name: index_pattern
    description: A regular expression for the symbol of an index.
  - name: brokers_files
    description: A query for the files of positions that the loader read by their headings.
  - name: in_the_money
    description: >-
      An option's intrinsic value for one share: how far the price is above a call's strike, or
      below a put's, and never less than 0.
  - name: inputs_from_tables
    description: The inputs that this build takes from a seed, a model or a table of the user's.
  - name: claim_columns_of
    description: The columns of a claim, for a step that works some of them out anew.
  - name: is_within_a_move
    description: Whether two ex-dates are close enough to be one action whose date was moved.
  - name: listing_columns
    description: The columns in which a file speaks of one contract on one session.
  - name: listing
    description: Those columns, for a source that has only some.
  - name: origin_order
    description: Whose list of a symbol's contracts counts.
  - name: is_conserved
    description: Whether open interest moved overnight by no more than was traded.
  - name: misses
    description: How many options speak against some terms.
  - name: comparison
    description: The sentence that tells how many strikes differ, and shows one.
  - name: with_new_strike
    description: NSE's name for a contract, after its strike has changed.
  - name: contract_key
    description: What tells one contract from all others.
  - name: evidence_is_kept
    description: Whether the gate is open, for a mart that must wait until the evidence is stored.
  - name: each_number
    description: One row for each whole number in a range.
  - name: paise
    description: A price as a whole number of paise.
  - name: from_trillionths
    description: A whole number of millionths of millionths, as a decimal.
  - name: sql_hash
    description: One SHA-256 for the text of all exdate's models, macros and reference seeds.
  - name: default__sha256
    description: The SHA-256 of a text, in DuckDB.
  - name: spark__sha256
    description: The SHA-256 of a text, in Spark.
