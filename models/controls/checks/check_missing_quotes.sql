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
        held.*,
        expiries.market_lot,
        expiries.published_lot,
        expiries.settlement_price,
        actions.takes_factor,
        concat_ws(
            ' ',
            'The expiry is ' || held.expiry_date || ', and the day is '
            || held.position_date || '.',
            causes.cause
        ) as wanted
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join
        {{ ref('exdate', 'int_action_results') }} as actions
        on held.offer_id = actions.offer_id
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on held.offer_id = expiries.offer_id and held.expiry_date = expiries.expiry_date
    left join causes on held.position_date = causes.position_date
    where actions.is_touching and held.fate in ('carried', 'ends')
)

-- A dividend or a closure leaves quantities alone, and can do without the lot.
select {{ exdate.problem('missing_lot', 'market_lot', detail='wanted') }} from expiries
where is_first_in_expiry and market_lot is null and (takes_factor or published_lot is not null)

union all

select {{ exdate.problem('missing_price', 'settlement_price', detail='wanted') }} from expiries
where instrument = 'FUTSTK' and settlement_price is null
