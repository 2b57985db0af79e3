{% set day_zero = "date '1980-01-01'" %}

with source as (
    {{ exdate.input_table('contract_master') }}
),

typed as (
    select
        source_file,
        source_line,
        instrument_id,
        upper(trading_symbol) as trading_symbol,
        upper(symbol) as symbol,
        {{ exdate.instrument_type('instrument') }} as instrument,
        upper(option_type) as option_type,
        {% for moment in ['expiry', 'start', 'recorded'] %}
            {{ day_zero }} + try_cast({{ exdate.quotient(
                'nullif(try_cast(' ~ moment ~ '_seconds as bigint), 0)', '86400'
            ) }} as int) as {{ moment }}_date,
        {% endfor %}
        try_cast(strike_paise as decimal(12, 0)) as strike_paise,
        nullif(try_cast(market_lot as bigint), 0) as market_lot
    from source
    where coalesce(upper(is_deleted), 'N') != 'Y'
),

-- The file has no date of its own. Its newest contracts start on the session that it lists.
files as (
    select
        source_file,
        max(start_date) as session_date,
        max(recorded_date) as evening_date
    from typed
    group by source_file
)

select
    typed.source_file,
    typed.source_line,
    files.session_date,
    files.evening_date,
    typed.instrument_id,
    typed.trading_symbol,
    typed.symbol,
    typed.instrument,
    typed.expiry_date,
    case
        when typed.instrument = 'FUTSTK' then 0
        else cast(typed.strike_paise * 0.01 as decimal(18, 2))
    end as strike_price,
    case when typed.instrument = 'FUTSTK' then 'FF' else typed.option_type end as option_type,
    typed.market_lot
from typed
inner join files on typed.source_file = files.source_file
where typed.instrument in ('FUTSTK', 'OPTSTK')
