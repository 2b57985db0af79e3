with left_out as (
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
    from {{ ref('exdate', 'int_contracts_to_adjust') }} as contracts
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on contracts.symbol = actions.symbol and contracts.ex_date = actions.ex_date
    where not actions.is_none and contracts.fate in ('expired', 'index', 'expires_early')
    group by all
)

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
