with actions as (
    select
        *,
        has_dividend and dividend is not null and decided_by is null as is_undecided_dividend
    from {{ ref('exdate', 'int_action_results') }}
    where status = 'refused'
),

-- A typed row replaces all that others say of its date, so the rows shown cover every action.
lines as (
    select
        claims.symbol,
        claims.ex_date,
        concat_ws(
            ',',
            claims.symbol,
            cast(claims.ex_date as string),
            case when claims.action = 'review' then '<action>' else claims.action end,
            {% for term in [
                'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price'
            ] %}
                coalesce({{ exdate.as_written('claims.' ~ term) }}, ''),
            {% endfor %}
            case
                when claims.family not in ('rights', 'closure') then ''
                when actions.position_date != actions.last_cum_date then '<close>'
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
    where claims.is_chosen and claims.action != 'none'
),

rows_to_add as (
    select
        symbol,
        ex_date,
        '{{ exdate.action_header() }}' || chr(10) || {{ exdate.sorted_list('line', 'chr(10)') }}
            as rows_to_add
    from lines
    group by symbol, ex_date
),

questions as (
    select
        actions.*,
        concat_ws(
            chr(10),
            actions.doubt,
            case
                when actions.is_unclear then null
                when actions.has_closure and not actions.is_sure_closure
                    then
                        'The F&O bhavcopy of ' || actions.last_cum_date
                        || ' (BhavCopy_NSE_FO) would show whether the contracts end.'
                when actions.is_undecided_dividend and actions.strikes_moved is false
                    then
                        actions.answer_file
                        || ' shows the strikes unmoved, which is hard to believe.'
                when actions.is_undecided_dividend and not actions.takes_factor
                    then
                        'The contract master of the evening of ' || actions.last_cum_date
                        || ' (NSE_FO_contract), or the bhavcopy of ' || actions.ex_date
                        || ', would answer, beside the F&O bhavcopy of '
                        || actions.last_cum_date || '.'
            end,
            case
                when (actions.has_closure or actions.has_rights) and actions.cum_close is null
                    then
                        'The cash-market bhavcopy of ' || actions.last_cum_date
                        || ' (sec_bhavdata_full) would give the close.'
            end,
            case
                when actions.has_rights and actions.source = 'list'
                    then
                        'Check issue_price: it is the premium plus the face value in '
                        || 'CF-CA-equities.csv.'
            end,
            case
                when actions.source = 'list'
                    then 'The adjustment circular, if there is one, would settle it.'
            end,
            case
                when actions.source = 'typed' then 'Or put this in place of the row:'
                else 'Or add a file that holds:'
            end,
            rows_to_add.rows_to_add
        ) as answers
    from actions
    inner join rows_to_add
        on actions.symbol = rows_to_add.symbol and actions.ex_date = rows_to_add.ex_date
)

select
    {{ exdate.problem('undecided_dividend', 'dividend', exdate.as_written('dividend'), 'answers') }}
from questions
where is_undecided_dividend and (source = 'typed' or not is_unclear)

union all

select {{ exdate.problem('needs_decision', 'PURPOSE', 'purpose', 'answers') }}
from questions
where source = 'list' and (is_unclear or not is_undecided_dividend)

union all

select {{ exdate.problem('unclear_circular', 'circular', detail='answers') }}
from questions
where source = 'circular' and (is_unclear or not is_undecided_dividend)
