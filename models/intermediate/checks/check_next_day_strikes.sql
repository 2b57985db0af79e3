-- The exchange's contracts for the next session, against the strikes that tonight's actions give.
with compared as (
    select
        position_date,
        symbol,
        next_session as ex_date,
        min(next_source_file) as source_file,
        {{ exdate.strike_comparison('next_strike_price', 'next_source_line') }}
    from {{ ref('exdate', 'int_expected_strikes') }}
    where next_strike_price is not null
    group by position_date, symbol, next_session
),

judged as (
    select
        compared.*,
        actions.status,
        case
            when actions.terms_source in ('typed', 'circular') then 'lower_source_differs'
            else 'unexplained_strikes'
        end as code,
        -- With no action at all, a few odd strikes are more likely ids that were used again.
        case
            when actions.symbol is null and 2 * compared.differences <= compared.pairs
                then 'warning'
        end as at_most,
        concat_ws(
            chr(10),
            compared.comparison,
            coalesce(
                actions.source_file || ' has ' || actions.terms || '.',
                'No source has an action on it.'
            ),
            case
                when coalesce(actions.terms_source, '') not in ('typed', 'circular')
                    then concat_ws(
                        chr(10),
                        'Add the circular, or a file that holds:',
                        '{{ exdate.action_header() }}',
                        compared.symbol || ',' || compared.ex_date || ',<action>,,,,,,,,'
                    )
            end
        ) as detail
    from compared
    left join {{ ref('exdate', 'int_action_results') }} as actions
        on compared.symbol = actions.symbol and compared.position_date = actions.last_cum_date
    where compared.differences > 0
)

select
    {{ exdate.problem(
        code_from='code', field='strike_price', value='listed_strike', detail='detail',
        at_most='at_most'
    ) }}
from judged
where status is distinct from 'refused'
