macros:
  - name: claim
    description: The columns of one claim, the same for every source.
  - name: shared_terms
    description: The terms on which all rows of an ex-date must agree.
  - name: ratios_differ
    description: >-
      Whether a : b is another ratio than c : d.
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
  - name: is_of_format_1
    description: Whether an unmarked relation is one that format 1 made.
  - name: drop_format_1_tables
    description: Drops the working tables of format 1 that no model makes any more.
  - name: remembered
    description: What this dbt invocation has looked up already.
  - name: own_nodes
    description: exdate's models and seeds.
  - name: comments
    description: The comment on each of exdate's relations when this invocation began.
  - name: comments_of
    description: The comments on these nodes' relations in one database.
  - name: refuse_to_harm
    description: >-
      Stops a build, before it changes anything, that would lose history or replace another's table.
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
  - name: existing_mart
    description: A mart's relation, if it exists.
  - name: earlier_rows
    description: A query for what a mart held before this build.
  - name: is_published
    description: Whether this build publishes a position date.
  - name: gate_rows
    description: The run and the dates that the gate lets through.
  - name: build_started_at
    description: When this build began, in UTC, as text.
  - name: stamped
    description: A relation's comment, with the time of the build that made it.
  - name: build_is_whole
    description: >-
      Whether every model above a mart was built, in order, since the last run that passed.
  - name: stored_parents
    description: The stored models that each model reads.
  - name: passed_run
    description: This build, if the gate is open and the audit found nothing.
  - name: problems_of_run
    description: This build's problems of one severity, if it passed.
  - name: input_relation
    description: >-
      Where an input comes from: a host's model, a sample seed or the source.
  - name: input_columns
    description: The columns that an input's table has.
  - name: input_text
    description: >-
      A query with all of an input's declared columns as text, null where the table lacks one.
  - name: input_table
    description: The same query with each cell trimmed, and blank cells null.
  - name: trimmed
    description: A cell without padding. Null if nothing is left.
  - name: instrument_type
    description: The UDiFF instrument codes under their older names.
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
  - name: materialization_exdate_table_default
    description: A working table or view, marked as exdate's.
  - name: materialization_exdate_history_default
    description: >-
      A mart that keeps history: it replaces only this build's dates, and only in a whole build.
  - name: fit_columns
    description: Creates a mart, or adds the columns that it lacks.
  - name: finish_relation
    description: Runs a host's hooks and grants.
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
  - name: strike_comparison
    description: Counts the listed strikes that are not as expected, and puts the first in words.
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
  - name: default__replace_relation
    description: Makes a working table or view anew on DuckDB.
  - name: spark__replace_relation
    description: Makes a working table or view anew on Spark.
  - name: default__apply_shape
    description: Creates or widens a mart on DuckDB.
  - name: spark__apply_shape
    description: Creates or widens a mart on Spark.
  - name: default__replace_rows
    description: Replaces a mart's rows of this build on DuckDB.
  - name: spark__replace_rows
    description: Replaces a mart's rows of this build on Spark.
  - name: default__read_comments
    description: Reads the comments on relations on DuckDB.
  - name: spark__read_comments
    description: Reads the comments on relations on Spark.
  - name: session_setting
    description: The statement, if any, that an engine needs before it plans one of exdate's models.
  - name: spark__load_csv_rows
    description: Fills a seed's table on Spark, when exdate is the root project.
  - name: text_literal
    description: Text as a quoted SQL literal.
  - name: test_unique_key
    description: Fails for each combination of the columns that stands more than once.
