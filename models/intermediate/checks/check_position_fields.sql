{% set place = 'source_file, source_line, symbol, position_date, instrument, expiry_date, is_nil' %}
{% set positions = ref('exdate', 'stg_positions') %}

with faults as (
    {% for code, field in [('bad_date', 'position_date'), ('bad_date', 'expiry_date'),
        ('bad_quantity', 'long_quantity'), ('bad_quantity', 'short_quantity')] %}
        select {{ place }}, {{ exdate.bad_cell(code, field, 'unread_' ~ field) }}
        from {{ positions }}
        where {{ field }} is null
        union all
    {% endfor %}
    {% for code, field in [('bad_date', 'actual_expiry_date'), ('bad_lot', 'market_lot'),
        ('bad_price', 'settlement_price'), ('bad_average_price', 'average_price'),
        ('bad_value', 'long_value'), ('bad_value', 'short_value')] %}
        select {{ place }}, {{ exdate.bad_cell(code, field, 'unread_' ~ field) }}
        from {{ positions }}
        where unread_{{ field }} is not null
        union all
    {% endfor %}
    {% for field in ['symbol', 'clearing_member', 'trading_member'] %}
        select {{ place }}, {{ exdate.bad_cell('unsafe_file_name', field) }}
        from {{ positions }}
        where not {{ exdate.is_safe_in_file_name(field) }}
        union all
    {% endfor %}
    {% for field in ['client_code', 'member_type', 'account_type', 'settlement_type'] %}
        select {{ place }}, {{ exdate.bad_cell('unsafe_code', field) }}
        from {{ positions }}
        where {{ exdate.is_unsafe_in_cell(field) }}
        union all
    {% endfor %}
    select {{ place }}, {{ exdate.bad_cell('missing_field', 'client_code') }}
    from {{ positions }}
    where client_code is null
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_instrument', 'instrument') }}
    from {{ positions }}
    where coalesce(instrument, '') not in ('FUTSTK', 'OPTSTK', 'FUTIDX', 'OPTIDX', 'FUTIVX')
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_option_type', 'option_type') }}
    from {{ positions }}
    where
        (instrument = 'FUTSTK' and option_type != 'FF')
        or (instrument = 'OPTSTK' and coalesce(option_type, '') not in ('CE', 'PE', 'CA', 'PA'))
    union all
    select {{ place }}, {{ exdate.bad_cell('future_with_strike', 'strike_price', 'unread_strike_price') }}
    from {{ positions }}
    where instrument = 'FUTSTK' and strike_price is null
    union all
    select {{ place }}, {{ exdate.bad_cell('bad_price', 'strike_price', 'unread_strike_price') }}
    from {{ positions }}
    where instrument = 'OPTSTK' and strike_price is null
    union all
    select {{ place }}, {{ exdate.bad_cell('already_adjusted', 'ca_level') }}
    from {{ positions }}
    where ca_level = '0'
),

actions as (
    select * from {{ ref('exdate', 'int_action_results') }}
    where not is_none
),

-- A fault matters where an action touches the row. With no symbol or date, there is no telling.
at_stake as (
    select
        faults.*,
        actions.ex_date
    from faults
    inner join actions
        on faults.symbol = actions.symbol and faults.position_date = actions.position_date
    where
        actions.is_touching and coalesce(faults.instrument not like '___I__', true)
        and coalesce(faults.expiry_date > faults.position_date or actions.has_closure, true)

    union all

    select
        *,
        null as ex_date
    from faults
    where
        symbol is null
        or (position_date is null and symbol in (
            select actions.symbol from actions
            where
                actions.source != 'list' or actions.position_date is not null
                or actions.latest_date is null
        ))
)

select {{ exdate.problem('at_stake.code', field_from='field', value='value') }}
from at_stake
where not is_nil
