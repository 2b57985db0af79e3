with listed as (
    select * from {{ ref('exdate', 'int_listings') }}
    where is_bhavcopy
),

bhavcopies as (
    select
        position_date,
        min(source_file) as bhavcopy
    from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null
    group by position_date
),

held as (
    select
        holdings.*,
        bhavcopies.bhavcopy,
        exists(
            select 1 from listed
            where listed.session_date = holdings.position_date and listed.symbol = holdings.symbol
        ) as is_symbol_listed,
        row_number() over (
            partition by holdings.position_date, holdings.symbol
            order by holdings.source_file, holdings.source_line
        ) as row_in_symbol
    from {{ ref('exdate', 'int_holdings') }} as holdings
    inner join bhavcopies on holdings.position_date = bhavcopies.position_date
    where holdings.standing not in ('nil', 'index', 'other_segment')
),

contracts as (
    select
        session_date,
        symbol,
        expiry_date,
        strike_price,
        option_type
    from listed
    union distinct
    select
        session_date,
        symbol,
        actual_expiry_date as expiry_date,
        strike_price,
        option_type
    from listed
),

unlisted as (
    select
        held.*,
        concat_ws(
            ' ', held.symbol, cast(held.expiry_date as string),
            case
                when held.instrument = 'FUTSTK' then 'future' else cast(held.strike_price as string)
            end,
            nullif(held.option_type, 'FF')
        ) as contract
    from held
    left join contracts
        on
            held.position_date = contracts.session_date
            and held.symbol = contracts.symbol
            and held.expiry_date = contracts.expiry_date
            and held.strike_price = contracts.strike_price
            and held.option_type = contracts.option_type
    where contracts.symbol is null
),

left_out as (
    select
        contracts.position_date,
        contracts.symbol,
        contracts.ex_date,
        contracts.expiry_date,
        contracts.instrument,
        contracts.fate,
        min(contracts.source_file) as source_file,
        min_by(contracts.source_line, (contracts.source_file, contracts.source_line))
            as source_line
    from {{ ref('exdate', 'int_held_contracts') }} as contracts
    inner join
        {{ ref('exdate', 'int_actions') }} as actions
        on contracts.offer_id = actions.offer_id
    where not actions.is_none and contracts.fate in ('expired', 'index', 'expires_early')
    group by all
)

select
    {{ exdate.problem(
        'unlisted_contract', 'contract', ex_date='null',
        detail="bhavcopy || ', of ' || position_date || ', has no ' || contract || '.'"
    ) }}
from unlisted
where is_symbol_listed

union all

select
    {{ exdate.problem(
        'unlisted_contract', 'contract', ex_date='null',
        detail="bhavcopy || ', of ' || position_date || ', has no contract in ' || symbol || ' at all.'"
    ) }}
from unlisted
where not is_symbol_listed and row_in_symbol = 1

union all

select {{ exdate.problem('expired_position', 'expiry_date') }}
from left_out
where fate = 'expired'

union all

select {{ exdate.problem('index_position', 'instrument') }}
from left_out
where fate = 'index'

union all

select
    {{ exdate.problem(
        'expires_on_ex_date', 'expiry_date',
        detail="'The ' || instrument || ' contracts of ' || expiry_date || ' are in neither file.'"
    ) }}
from left_out
where fate = 'expires_early'
