-- A user's row replaces everything that the list holds for its date, so the rows shown cover every
-- action of that date, and not only the doubtful one.
with one_per_kind as (
    select
        symbol,
        ex_date,
        action,
        new_shares,
        held_shares,
        old_face_value,
        new_face_value,
        coalesce(issue_price, listed_issue_price) as issue_price,
        cum_close,
        sum(dividend) as dividend
    from {{ ref('exdate', 'int_action_rows') }}
    where action != 'none'
    group by all
),

lines as (
    select
        symbol,
        ex_date,
        action,
        concat_ws(
            ',',
            symbol,
            cast(ex_date as string),
            case when action = 'review' then '<action>' else action end,
            {% for term in [
                'new_shares', 'held_shares', 'old_face_value', 'new_face_value', 'issue_price'
            ] %}
                coalesce({{ exdate.as_written(term) }}, ''),
            {% endfor %}
            coalesce(
                cast(cum_close as string),
                case when action in ('rights', 'merger', 'demerger') then '<close>' else '' end
            ),
            coalesce({{ exdate.as_written('dividend') }}, ''),
            case when action = 'dividend' then '<yes|no>' else '' end
        ) as line
    from one_per_kind
)

select
    symbol,
    ex_date,
    concat_ws(
        chr(10),
        case
            when bool_or(action = 'rights')
                then 'Check issue_price: it adds the premium to the face value of today.'
        end,
        'symbol,ex_date,action,new_shares,held_shares,old_face_value,new_face_value,'
        || 'issue_price,cum_close,dividend,extraordinary',
        {{ exdate.sorted_list('line', 'chr(10)') }}
    ) as rows_to_add
from lines
group by symbol, ex_date
