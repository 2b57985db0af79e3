with bhavcopies as (
    select
        source_file,
        position_date,
        other_market,
        1 as likelihood
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing
    union distinct
    select
        source_file,
        trade_date as position_date,
        coalesce(other_market, 'the cash market') as other_market,
        2 as likelihood
    from {{ ref('exdate', 'stg_cash_closes') }}
),

-- With no bhavcopy of the day, the one that was given in its place is the likely cause.
causes as (
    select
        nights.position_date,
        min_by(
            bhavcopies.source_file || ' is of ' || coalesce(
                bhavcopies.other_market || ', not NSE FO.',
                'another day, ' || bhavcopies.position_date || '.'
            ),
            bhavcopies.likelihood || bhavcopies.source_file
        ) as cause
    from {{ ref('exdate', 'int_nights') }} as nights
    cross join bhavcopies
    group by nights.position_date
    having
        count(*) filter (
            where bhavcopies.position_date = nights.position_date
            and bhavcopies.other_market is null
        ) = 0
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
