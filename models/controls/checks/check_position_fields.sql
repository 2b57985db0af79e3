{% set tests = [
    ('bad_date', 'position_date', 'unread_position_date', 'position_date is null'),
    ('bad_date', 'expiry_date', 'unread_expiry_date', "expiry_date is null and instrument is distinct from 'OTHER'"),
    ('bad_quantity', 'long_quantity', 'unread_long_quantity', 'long_quantity is null and not is_net'),
    ('bad_quantity', 'short_quantity', 'unread_short_quantity', 'short_quantity is null and not is_net'),
    ('bad_net_quantity', 'net_quantity', 'unread_net_quantity', 'unread_net_quantity is not null'),
    ('bad_side', 'side', 'side', 'is_net and long_quantity is null and unread_net_quantity is null'),
    ('bad_date', 'actual_expiry_date', 'unread_actual_expiry_date', 'unread_actual_expiry_date is not null'),
    ('bad_lot', 'market_lot', 'unread_market_lot', 'unread_market_lot is not null'),
    ('bad_price', 'settlement_price', 'unread_settlement_price', 'unread_settlement_price is not null'),
    ('bad_average_price', 'average_price', 'unread_average_price', 'unread_average_price is not null'),
    ('bad_value', 'long_value', 'unread_long_value', 'unread_long_value is not null'),
    ('bad_value', 'short_value', 'unread_short_value', 'unread_short_value is not null'),
    ('unsafe_file_name', 'symbol', 'symbol', 'not ' ~ exdate.is_safe_in_file_name('symbol')),
    ('unsafe_file_name', 'clearing_member', 'clearing_member', 'not ' ~ exdate.is_safe_in_file_name('clearing_member')),
    ('unsafe_file_name', 'trading_member', 'trading_member', 'not ' ~ exdate.is_safe_in_file_name('trading_member')),
    ('unsafe_code', 'client_code', 'client_code', exdate.is_unsafe_in_cell('client_code')),
    ('unsafe_code', 'member_type', 'member_type', exdate.is_unsafe_in_cell('member_type')),
    ('unsafe_code', 'account_type', 'account_type', exdate.is_unsafe_in_cell('account_type')),
    ('unsafe_code', 'settlement_type', 'settlement_type', exdate.is_unsafe_in_cell('settlement_type')),
    ('missing_field', 'client_code', 'client_code', 'client_code is null'),
    ('bad_instrument', 'instrument', 'instrument',
        "coalesce(instrument, '') not in ('FUTSTK', 'OPTSTK', 'FUTIDX', 'OPTIDX', 'FUTIVX', 'OTHER')"),
    ('bad_option_type', 'option_type', 'option_type', "(instrument = 'FUTSTK' and option_type != 'FF')
        or (instrument = 'OPTSTK' and coalesce(option_type, '') not in ('CE', 'PE', 'CA', 'PA'))"),
    ('future_with_strike', 'strike_price', 'unread_strike_price', "instrument = 'FUTSTK' and strike_price is null"),
    ('bad_price', 'strike_price', 'unread_strike_price', "instrument = 'OPTSTK' and strike_price is null"),
    ('already_adjusted', 'ca_level', 'ca_level', "ca_level = '0'"),
] %}
{% set place = 'source_file, source_line, symbol, position_date, instrument, expiry_date' %}

-- One pass over the positions finds the few that fail any test.
with faulty as (
    select * from {{ ref('exdate', 'int_positions') }}
    where
        not is_nil and case
            {% for test in tests %}
                when {{ test[3] }} then true
            {% endfor %}
        end
),

faults as (
    {% for code, field, value, fails in tests %}
        select {{ place }}, {{ exdate.bad_cell(code, field, value) }} from faulty
        where {{ fails }}
        union all
    {% endfor %}
    -- In a file that gives sides, a row with none is not taken to be long.
    select {{ place }}, {{ exdate.bad_cell('bad_side', 'side') }}
    from {{ ref('exdate', 'int_positions') }}
    where
        is_net and side is null and long_quantity > 0 and source_file in (
            select sided.source_file from {{ ref('exdate', 'stg_positions') }} as sided
            where sided.side is not null
        )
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
        actions.is_touching and faults.instrument is distinct from 'OTHER'
        and coalesce(faults.instrument not like '___I__', true)
        and coalesce(faults.expiry_date > faults.position_date or actions.has_closure, true)

    union all

    select
        *,
        null as ex_date
    from faults
    where
        symbol is null
        or (position_date is null and instrument = 'OTHER')
        or (position_date is null and symbol in (
            select actions.symbol from actions
            where
                actions.source != 'list' or actions.position_date is not null
                or actions.latest_date is null
        ))
)

select {{ exdate.problem(code_from='code', field_from='field', value='value') }}
from at_stake
