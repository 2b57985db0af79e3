with bhavcopies as (
    select
        source_file,
        position_date,
        other_market
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing
    group by all
),

-- With no bhavcopy of the day, the one that was given in its place is the likely cause.
causes as (
    select
        nights.position_date,
        min(case
            when bhavcopies.other_market is not null
                then bhavcopies.source_file || ' is of ' || bhavcopies.other_market || ', not NSE FO.'
            else bhavcopies.source_file || ' is of another day, ' || bhavcopies.position_date || '.'
        end) as cause
    from {{ ref('exdate', 'int_nights') }} as nights
    cross join (
        select * from bhavcopies
        union all
        select distinct
            source_file,
            trade_date as position_date,
            coalesce(other_market, 'the cash market') as other_market
        from {{ ref('exdate', 'stg_cash_closes') }}
    ) as bhavcopies
    group by nights.position_date
    having not bool_or(
        coalesce(bhavcopies.position_date = nights.position_date, false)
        and bhavcopies.other_market is null
    )
),

expiries as (
    select
        expiries.*,
        actions.takes_factor,
        concat_ws(
            ' ',
            'The expiry is ' || expiries.expiry_date || ', and the day is '
            || expiries.position_date || '.',
            causes.cause
        ) as wanted
    from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
    inner join {{ ref('exdate', 'int_action_results') }} as actions
        on expiries.symbol = actions.symbol and expiries.ex_date = actions.ex_date
    left join causes on expiries.position_date = causes.position_date
    where actions.is_touching
)

-- A dividend or a closure leaves quantities alone, and can do without the lot.
select {{ exdate.problem('missing_lot', 'market_lot', detail='wanted') }} from expiries
where market_lot is null and (takes_factor or published_lot is not null)

union all

select
    {{ exdate.problem(
        'missing_price', 'settlement_price', detail='wanted',
        source_file='future_file', source_line='future_line'
    ) }}
from expiries
where future_file is not null and settlement_price is null
