with actions as (
    select
        *,
        has_dividend and dividend is not null and decided_by is null as is_undecided_dividend,
        is_unclear and {{ exdate.matches('lower(purpose)', 'rig(ht|th)') }}
        and not {{ exdate.matches('lower(purpose)', 'pre?m|par([^a-z]|$)|@') }} as lacks_price,
        cast(last_cum_date as string) as day
    from {{ ref('exdate', 'int_action_results') }}
    where is_open_question
),

-- A typed row replaces all that others say of its date, so the rows shown cover every action.
lines as (
    select
        actions.offer_id,
        concat_ws(
            ',',
            claims.symbol,
            cast(claims.ex_date as string),
            case
                when claims.action = 'review' or claims.source = 'contracts' then '<action>' else
                    claims.action
            end,
            {% for term in ['new_shares', 'held_shares', 'old_face_value', 'new_face_value'] %}
                coalesce({{ exdate.as_written('claims.' ~ term) }}, ''),
            {% endfor %}
            coalesce(
                {{ exdate.as_written('claims.issue_price') }},
                case when claims.action = 'rights' then '<price>' else '' end
            ),
            case
                when claims.family not in ('rights', 'closure') then ''
                when actions.contracts_date != actions.last_cum_date then '<close>'
                else coalesce(cast(actions.cum_close as string), '<close>')
            end,
            case
                when claims.action != 'dividend' then ''
                else coalesce({{ exdate.as_written('actions.dividend') }}, '')
            end,
            case when claims.action = 'dividend' then '<yes|no>' else '' end
        ) as line
    from {{ ref('exdate', 'int_claims') }} as claims
    inner join actions on claims.symbol = actions.symbol and claims.ex_date = actions.ex_date
    where
        claims.action != 'none' and (claims.voice = actions.voice or (
            claims.family = 'dividend' and actions.has_dividend and not claims.needs_contracts
        ))
),

rows_to_add as (
    select
        offer_id,
        {{ exdate.sorted_list('line', 'chr(10)') }} as rows_to_add
    from lines
    group by offer_id
),

asked as (
    select
        actions.*,
        rows_to_add.rows_to_add,
        shown.advice
    from actions
    inner join rows_to_add on actions.offer_id = rows_to_add.offer_id
    left join {{ ref('exdate', 'int_rows_to_type') }} as shown
        on actions.symbol = shown.symbol and actions.last_cum_date = shown.last_cum_date
),

questions as (
    select
        *,
        concat_ws(chr(10), doubt, case
            when lacks_price then 'It names a rights issue, but the issue price is missing.'
            when is_unclear then null
            when has_rights and issue_price is null
                then 'The issue price is missing: this list has the premium, but no face value.'
            when has_rights and issue_price >= cum_close
                then 'No rule covers an issue price at or above the close of ' || cum_close || '.'
            when has_closure and not is_sure_closure
                then 'The F&O bhavcopy of ' || day || ' would show whether the contracts end.'
            when is_undecided_dividend and futures_price is null
                then 'No futures price is known to measure it against.'
            when is_undecided_dividend
                then concat(
                    'It is ', dividend_percent, '% of the price. The exchange adjusts for ',
                    threshold_percent,
                    '% or more, but of an earlier price, which these files do not give.'
                )
            when has_closure and (takes_factor or dividend_deducted > 0)
                then 'Contracts cannot both end and be adjusted.'
            when has_rights and (has_bonus or has_split or dividend_deducted > 0)
                then 'No rule combines ' || terms || ', so a published factor is needed.'
        end, case
            when is_unclear or not is_undecided_dividend then null
            when dividend_comes_off is false
                then witness_file || ' shows the strikes unmoved, which is hard to believe.'
            else concat(
                'Add the contract master of the evening of ', day, ' (NSE_FO_contract_',
                substr(day, 9, 2), substr(day, 6, 2), substr(day, 1, 4), '.csv.gz), or the ',
                'bhavcopy of ', ex_date, ', beside the F&O bhavcopy of ', day, '.'
            )
        end, case
            when (has_closure or has_rights) and cum_close is null
                then 'The close is missing. Add the cash bhavcopy (sec_bhavdata_full) of ' || day
        end || '.', case
            when source = 'list' and not is_undecided_dividend
                then 'The adjustment circular, if there is one, would settle it.'
        end, 'If you know the answer, ' || case
            when source = 'typed' then 'put this in place of the row'
            else 'save this as a CSV among the inputs'
        end || case
            when is_undecided_dividend then ':'
            else '. The action none says that nothing is adjusted:'
        end, '{{ exdate.action_header() }}', rows_to_add, advice) as answers
    from asked
)

select
    {{ exdate.problem('undecided_dividend', 'dividend', exdate.as_written('dividend'), 'answers') }}
from questions
where is_undecided_dividend and (source = 'typed' or not is_unclear)

union all

select {{ exdate.problem('needs_decision', 'PURPOSE', 'purpose', 'answers') }}
from questions
where source not in ('typed', 'circular') and (is_unclear or not is_undecided_dividend)

union all

select {{ exdate.problem('unclear_circular', 'circular', detail='answers') }}
from questions
where source = 'circular' and (is_unclear or not is_undecided_dividend)
