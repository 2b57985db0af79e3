{#
    Format 1 did not mark its tables, but gave each its description as a comment. These are the
    starts of those comments' MD5s. On Spark its marts had no comment, and `exdate load` left
    warehouse_state with none, so those are known by their columns.
#}
{% macro is_of_format_1(node, comment) -%}
    {%- if comment -%}
        {{ return(local_md5(comment)[:8] in '
        015ee2e8 03c6a972 0520e16f 09434062 0d1c0848 122c9346 12af8905 1b871259 2048172e
        22573d5b 23cb35d4 260cbf41 29b6e60a 358759c1 37e27be6 39f27814 3bf1bbeb 40b68796
        41f412b8 42818475 4ec8a80a 559a4f46 565972d5 5919d438 663b6dab 68afcf51 697d1649
        6c54c8ab 6c81fa72 6e3fca15 749fe9a7 7723672e 7bca5449 7f9cd49e 811d49c4 888619be
        8be403f0 8cc38d26 8d993f13 9609b81f 9dbeb6e7 9f3cd280 a170bdff ab3334c2 ac66a0f9
        ae35f6c4 b295f0c9 b7e03cc4 ba33c2e3 bec7b3fb bfbf84cb c14e52f4 c2c5dd49 c7c52bd5
        c835d6ec c8ab2dd3 d6edd959 e1dec5ef e80f2897 f91f3f13 fa8ea2f7
        '.split()) }}
    {%- elif node.name == 'warehouse_state' or (target.type == 'spark' and node.fqn[1] == 'marts') -%}
        {%- set columns = exdate.column_names(exdate.existing_mart(node.name)) -%}
        {{ return(2 * columns | length > node.columns | length and not columns | reject('in', node.columns) | list) }}
    {%- endif -%}
    {{ return(false) }}
{%- endmacro %}

{# Working tables that no model makes any more. Left there, they would pass for tonight's. #}
{% macro drop_format_1_tables() -%}
    {%- if execute and exdate.comments() and 'model.exdate.stg_run' not in exdate.comments() -%}
        {%- set room = graph.nodes['model.exdate.int_actions'] -%}
        {%- set found = adapter.dispatch('read_comments', 'exdate')(room.database, [room.schema]) -%}
        {%- for name in '
        int_action_dates int_action_faults int_action_problems int_action_rows int_action_terms
        int_adjusted_contracts int_combined_actions int_contract_problems int_decision_rows
        int_earlier_actions int_held_contracts int_position_counts int_position_problems
        int_positions int_reference_problems int_touched_positions
        '.split() -%}
            {%- set comment = found.get((room.schema ~ '.' ~ name) | lower) -%}
            {%- if comment and exdate.is_of_format_1(none, comment) -%}
                {%- do adapter.drop_relation(adapter.get_relation(room.database, room.schema, name)) -%}
            {%- endif -%}
        {%- endfor -%}
    {%- endif -%}
{%- endmacro %}
