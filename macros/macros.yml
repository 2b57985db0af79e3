macros:
  - name: wide_integer
    description: Casts to an integer type of 38 digits.
  - name: quotient
    description: Integer division. Null where the divisor is 0.
  - name: matches
    description: Whether a regular expression matches anywhere in the text.
  - name: replace_all
    description: Replaces every match of a regular expression.
  - name: split_to_rows
    description: One row for each piece of a text.
  - name: sorted_list
    description: Aggregates the distinct values, in order, into one text.
  - name: is_weekend
    description: Whether a date is a Saturday or a Sunday.
  - name: millionths
    description: A decimal as a whole number of millionths.
  - name: from_millionths
    description: A whole number of millionths as a decimal.
  - name: divide_half_up
    description: Divides two integers to the nearest integer. A tie goes up.
  - name: round_factor
    description: >-
      A fraction to six decimals, half up. The exchange rounds a factor before it uses it.
  - name: scale_to_step
    description: >-
      The amount times the multiplier over the divisor, to the nearest step, half up. It rounds
      once, from the exact value.
  - name: round_to_tick
    description: A strike or futures price, scaled and rounded to its tick.
  - name: round_lot
    description: A lot, scaled and rounded to a whole share.
  - name: unrounded
    description: >-
      A scaled figure to six decimals, for people to read. No other figure is made from it.
  - name: value_of
    description: >-
      A quantity times a price, to the paisa. Only a dividend in fractions of a paisa needs the
      rounding.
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
  - name: as_written
    description: A number as text, without trailing zeros.
  - name: date_spellings
    description: >-
      A query that maps each date spelling in an input's columns to its date, day first.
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
  - name: fault
    description: >-
      One fault of a row, as text: its code, field, value and detail.
  - name: number_fault
    description: A fault on a number, or the more exact one that its decimal mark is ambiguous.
  - name: one_row_per_fault
    description: Turns rows' `faults` columns into a row for each fault.
  - name: is_safe_in_file_name
    description: Whether a symbol or member code can be part of a file name.
  - name: is_unsafe_in_cell
    description: Whether a spreadsheet would run a code as a formula, or has already garbled it.
  - name: position_key
    description: The columns that identify a position, in the order of the member files.
  - name: materialization_exdate_history_default
    description: >-
      Keeps a table across builds, replacing the published dates whole. With the meta
      `append_only`, only adds rows.
  - name: earlier_rows
    description: A query for what a mart held before this build.
  - name: refuse_newer_format
    description: Stops the build on a warehouse that a newer exdate wrote.
  - name: is_published
    description: Whether this build publishes a position date.
  - name: build_has_passed
    description: Whether the input has no error and the results pass every check.
  - name: default__generate_schema_name
    description: >-
      Names the schemas staging, intermediate, marts and so on, when exdate is the root project.
  - name: test_unique_key
    description: Fails for each combination of the columns that stands more than once.
  - name: default__wide_integer_type
    description: The 38-digit integer type, in DuckDB.
  - name: spark__wide_integer_type
    description: The 38-digit integer type, in Spark.
  - name: default__quotient_operator
    description: The integer division operator, in DuckDB.
  - name: spark__quotient_operator
    description: The integer division operator, in Spark.
  - name: default__matches
    description: >-
      `matches`, in DuckDB.
  - name: spark__matches
    description: >-
      `matches`, in Spark.
  - name: default__replace_all
    description: >-
      `replace_all`, in DuckDB.
  - name: spark__replace_all
    description: >-
      `replace_all`, in Spark.
  - name: default__split_to_rows
    description: >-
      `split_to_rows`, in DuckDB.
  - name: spark__split_to_rows
    description: >-
      `split_to_rows`, in Spark.
  - name: default__sorted_list
    description: >-
      `sorted_list`, in DuckDB.
  - name: spark__sorted_list
    description: >-
      `sorted_list`, in Spark.
  - name: default__iso_weekday_field
    description: The date part that counts Monday as 1, in DuckDB.
  - name: spark__iso_weekday_field
    description: The date part that counts Monday as 1, in Spark.
  - name: default__history_storage
    description: How a history table is stored, in DuckDB.
  - name: spark__history_storage
    description: How a history table is stored, in Spark.
  - name: default__forget_dates
    description: Removes dates from a history table, in DuckDB.
  - name: spark__forget_dates
    description: Removes dates from a history table, in Spark.
  - name: build_started_at
    description: When this build began, in UTC, as text.
  - name: engine_version
    description: The name and version of the SQL engine.
