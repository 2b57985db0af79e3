{% set place = 'source_file, source_line, symbol, position_date, other_market' %}
{% set contracts = ref('exdate', 'stg_contracts') %}
{% set nowhere = {'position_date': 'null', 'ex_date': 'null'} %}

with faults as (
    select {{ place }}, {{ exdate.bad_cell('missing_field', 'symbol') }} from {{ contracts }}
    where symbol is null
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_date', 'position_date', 'unread_position_date') }}
    from {{ contracts }}
    where position_date is null and not is_undated
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_price', 'strike_price', 'unread_strike_price') }}
    from {{ contracts }}
    where
        instrument = 'OPTSTK'
        and is_listing
        and strike_price is null
        and unread_strike_price is not null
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
),

calendar as (
    select
        *,
        cast(null as string) as symbol,
        bool_and(is_session) over (partition by calendar_date, is_official) as is_session_in_all
    from {{ ref('exdate', 'stg_calendar') }}
)

select {{ exdate.problem(code_from='code', field_from='field', value='value', ex_date='null') }}
from faults
where
    other_market is null
    and exists (
        select 1 from {{ ref('exdate', 'int_action_results') }} as actions
        where
            actions.matters and actions.effect != 'nothing'
            and actions.symbol = coalesce(faults.symbol, actions.symbol)
            and actions.contracts_date = coalesce(faults.position_date, actions.contracts_date)
    )

union all

select {{ exdate.problem('bad_date', 'date', 'written_date', **nowhere) }} from calendar
where calendar_date is null
union all
select {{ exdate.problem('bad_calendar_kind', 'kind', **nowhere) }} from calendar
where is_session is null
union all
select
    {{ exdate.problem(
        'sources_disagree', 'kind', detail="'Another row has ' || calendar_date || ' as closed.'", **nowhere
    ) }}
from calendar
where is_session and not is_session_in_all
union all
select
    {{ exdate.problem(
        'bad_date', 'change_date', 'written_change_date', symbol='old_symbol', **nowhere
    ) }}
from {{ ref('exdate', 'stg_symbol_changes') }}
where
    change_date is null
    and old_symbol in (select held.symbol from {{ ref('exdate', 'int_held_symbols') }} as held)
