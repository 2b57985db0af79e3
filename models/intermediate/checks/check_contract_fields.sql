{% set place = 'source_file, source_line, symbol, position_date, other_market' %}
{% set contracts = ref('exdate', 'stg_contracts') %}

with faults as (
    select {{ place }}, {{ exdate.bad_cell('missing_field', 'symbol') }} from {{ contracts }}
    where symbol is null
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_date', 'position_date', 'unread_position_date') }}
    from {{ contracts }}
    where position_date is null and not is_undated
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_date', 'expiry_date', 'unread_expiry_date') }}
    from {{ contracts }}
    where expiry_date is null
    {% for code, field in [('bad_date', 'actual_expiry_date'), ('bad_lot', 'market_lot'),
        ('bad_lot', 'adjusted_market_lot'), ('bad_price', 'settlement_price')] %}
        union all
        select {{ place }}, {{ exdate.bad_cell(code, field, 'unread_' ~ field) }}
        from {{ contracts }}
        where unread_{{ field }} is not null
    {% endfor %}
)

select {{ exdate.problem('faults.code', field_from='field', value='value', ex_date='null') }}
from faults
where
    other_market is null
    and exists (
        select 1 from {{ ref('exdate', 'int_action_results') }} as actions
        where
            actions.is_touching
            and actions.symbol = coalesce(faults.symbol, actions.symbol)
            and actions.position_date = coalesce(faults.position_date, actions.position_date)
    )
