{# Formats 1 and 2 had no exdate_state. This file is all that is known of them, and its lists never change. #}

{# Each table and view that they made, with the start of the MD5 of its sorted column names. #}
{% macro released_tables() %}
    {% set format_1 %}
        adjusted_contracts:7e2019 adjusted_positions:e9b716 check_definitions:268e7a check_failures:9f6535
        closed_positions:43e88b contract_comparisons:e3a5b6 corporate_actions:fb37e1
        dividend_thresholds:4d61e8 input_problems:1902f9 int_action_dates:9a0144 int_action_faults:91f02e
        int_action_problems:d6c68a int_action_rows:08ac4b int_action_terms:5d9e74 int_actions:b848d1
        int_adjusted_contracts:b7460c int_bonuses:95e1cf int_closures:2e0e33 int_combined_actions:0d625c
        int_contract_problems:d6c68a int_covered_lines:741860 int_decision_rows:7edcf8 int_dividends:4fd417
        int_earlier_actions:66b4e1 int_held_contracts:c50048 int_position_counts:b91386
        int_position_problems:d6c68a int_positions:c31def int_published_dates:fe6ee8 int_quotes:bafc71
        int_reference_problems:d6c68a int_rights:72fe71 int_splits:1ae82b int_touched_positions:3cb37b
        member_position_files:990521 member_summary:56bf4c position_differences:dc7c14
        position_outcomes:d7471d problem_types:7c878b run_dates:fe6ee8 run_inputs:f4c0a5 run_warnings:ea553c
        runs:78c992 sample_contracts:18746b sample_corporate_actions:960a95 sample_positions:bafd65
        settlement_methods:deae11 stg_calendar:1b2797 stg_clearing_positions:4824cf stg_contracts:c44a6e
        stg_corporate_actions:35067b stg_exchange_contracts:2764da stg_input_files:5dfa94
        stg_load_problems:58a864 stg_positions:8e6c29 stg_published_strikes:5f3844
        stg_unloaded_positions:17a30a tick_sizes:c25a95 trading_calendar:96f07e unchanged_contracts:dbbbf7
        warehouse_state:f739e6
    {% endset %}
    {% set new_in_format_2 %}
        adjusted_positions:cd6499 check_action_dates:d88ba6 check_action_fields:d88ba6
        check_action_rows:d88ba6 check_action_terms:d88ba6 check_adjusted_contracts:d88ba6
        check_contract_fields:d88ba6 check_disagreeing_sources:d88ba6 check_doubled_positions:d88ba6
        check_early_endings:d88ba6 check_input_files:d88ba6 check_last_night:d88ba6
        check_listed_contracts:d88ba6 check_missed_actions:d88ba6 check_missing_quotes:d88ba6
        check_next_day_strikes:d88ba6 check_open_questions:d88ba6 check_position_dates:d88ba6
        check_position_fields:d88ba6 check_position_sizes:d88ba6 check_published_strikes:d88ba6
        check_quotes:d88ba6 check_reference_rows:d88ba6 check_repeated_actions:d88ba6 check_restatement:d88ba6
        check_sources_of_actions:d88ba6 check_symbols:d88ba6 check_uncarried_contracts:d88ba6
        check_unplaced_circulars:d88ba6 closed_positions:a4d201 corporate_actions:d02223 fixed_holidays:fb561e
        held_symbols:dd59e7 input_problems:ec2b09 int_action_results:a92fdf int_actions:ef731e
        int_adjusted_average_prices:57cb7c int_adjusted_futures_prices:70cdff int_adjusted_lots:076a9d
        int_adjusted_quantities:e3072c int_adjusted_strikes:a95c00 int_adjustments:1378b9 int_bonuses:a161f9
        int_calendar:c8a8a3 int_carry_forward_values:1032d3 int_claims:01c334 int_closures:dd9576
        int_contracts_to_adjust:ebd7d8 int_dissent:5a1f8d int_dividends:3aeaf9 int_expected_strikes:e49fee
        int_expiries_to_adjust:f742aa int_factors:fec9b4 int_held_symbols:c852e4 int_holdings:f996de
        int_listings:690ae6 int_nights:f6c748 int_position_results:c470fe int_positions_to_adjust:52f615
        int_problems:ec2b09 int_published_dates:90334f int_quotes:a1cd24 int_renamed_actions:627153
        int_restated_positions:abe8c8 int_rights:a161f9 int_settled_actions:466f5c int_splits:a161f9
        int_strikes_to_adjust:e8dfb4 int_symbol_prices:338dbf listed_contracts:6055c1 preview_actions:03160e
        preview_positions:f253d4 preview_problems:1902f9 restatements:3a404c run_dates:90334f run_notes:ea553c
        runs:e17f9b stg_calendar:6b058b stg_cash_closes:a796ab stg_circular_figures:f51b20
        stg_circulars:1188cd stg_clearing_positions:7c05fc stg_contract_master:cea730 stg_contracts:a7cbeb
        stg_corporate_actions:e3659e stg_dates:35c57b stg_exchange_contracts:ce1c41 stg_positions:7472ba
        stg_published_strikes:54adfa stg_run:e45917 stg_symbol_changes:c793a9 stg_unloaded_contracts:2e6de7
        strike_comparisons:a98d5e trading_calendar:dff599 upcoming_actions:0e667a
    {% endset %}
    {{ return(format_1.split() + new_in_format_2.split()) }}
{% endmacro %}

{% macro is_as_released(name, columns) %}
    {{ return(name ~ ':' ~ local_md5(columns | sort | join(' '))[:6] in exdate.released_tables()) }}
{% endmacro %}

{# The state with which such a warehouse starts. It has no rows if the warehouse is not exdate's. #}
{% macro state_of_released_format(nodes, tables) %}
    {% set state = {} %}
    {% for node in nodes if exdate.table_name(node) in tables %}
        {% set columns = tables[exdate.table_name(node)] %}
        {# A user may have added columns to a mart. #}
        {% set made = columns | select('in', node.columns) | list if node.fqn[1] == 'marts' else columns %}
        {% set types = node.config.get('column_types') %}
        {% if exdate.is_as_released(node.name, made) or (types and not types | reject('in', columns) | list) %}
            {% do state.update({exdate.table_name(node): {'columns': columns, 'status': 'built'}}) %}
        {% endif %}
    {% endfor %}
    {# A table or two may match by chance. The least that a release left was its seeds. #}
    {% if state | length <= 3 %}{{ return({}) }}{% endif %}
    {% for table, columns in tables.items() if table not in state and exdate.is_as_released(table.split('.', 1)[1], columns) %}
        {% do state.update({table: {'columns': columns, 'status': 'built'}}) %}
    {% endfor %}
    {{ return(state) }}
{% endmacro %}
