{% set count = '([0-9]{1,8}(?:[.][0-9]{1,6})?)' %}
{% set ratio = '[ :-]*' ~ count ~ ' ?: ?' ~ count %}
{# "Re.50" may mean fifty paise, and "Rs 050" has lost its point, so neither is an amount. #}
{% set rupees = '(?:rs[.]? ?|re ?|re[.] )((?:0|[1-9][0-9]{0,7})(?:[.][0-9]{1,6})?)'
    ~ '(?: per (?:equity )?sh(?:are)?)?' %}
{% set face_values = '[ -]*(?:from|frm) ' ~ rupees ~ ' to ' ~ rupees %}
{# Each action's wording, and the terms that its brackets hold. #}
{% set wordings = [
    ('bonus', 'bonus' ~ ratio, ['new_shares', 'held_shares']),
    ('split', '(?:face value split(?: [(]sub-division[)])?|fv ?splt|split)' ~ face_values,
        ['old_face_value', 'new_face_value']),
    ('consolidation', 'consolidation(?: of (?:equity )?shares)?' ~ face_values,
        ['old_face_value', 'new_face_value']),
    ('rights', 'rights' ~ ratio ~ ' ?(?:@ ?(?:premium|prm) ' ~ rupees ~ '|at par)',
        ['new_shares', 'held_shares', 'premium']),
    ('dividend', '(?:(special|interim|final|spl?|int) ?)?div(?:idend)?(?: of)?[ :-]+' ~ rupees,
        ['label', 'dividend']),
    ('demerger', '(?:scheme of )?demerger', []),
    ('merger', 'merger', []),
    ('none', '(?:(?:annual|extra[ -]?ordinary) general meeting|agm|egm|buy ?back|interest payment'
        ~ '|no action)', [])
] %}
{% set most_phrases = 12 %}

-- NSE's list gives an action's terms only as text: "Bonus 1:1/Dividend - Rs 29 Per Share" is two
-- phrases. A text is read only if every phrase is in a usual wording from end to end.
with listed as (
    {{ exdate.input_table('corporate_actions') }}
),

texts as (
    select purpose as wording from listed
    union distinct
    select mended_purpose as wording from listed
),

parted as (
    select
        wording,
        {{ exdate.replace_all(
            exdate.replace_all("replace(lower(wording), '/-', ' ')", '\\s+', ' '),
            '[+&]| and ', '/'
        ) }} as words
    from texts
),

phrases as (
    select
        parted.wording,
        places.place,
        trim(split_part(parted.words, '/', places.place)) as phrase
    from parted
    inner join (
        values
        {% for place in range(1, most_phrases + 2) %}
            ({{ place }}){{ ',' if not loop.last }}
        {% endfor %}
    ) as places (place)
        on places.place <= 1 + length(parted.words) - length(replace(parted.words, '/', ''))
),

named as (
    select
        *,
        case
            when place > {{ most_phrases }} then null
            {% for action, wording, _terms in wordings %}
                when {{ exdate.matches('phrase', '^' ~ wording ~ '$') }} then '{{ action }}'
            {% endfor %}
        end as action
    from phrases
),

termed as (
    select
        wording,
        place,
        action,
        {% for term in wordings | map('last') | sum(start=[]) | unique %}
            case action
                {% for action, wording, terms in wordings if term in terms %}
                    when '{{ action }}'
                        then regexp_extract(phrase, '^{{ wording }}$', {{ terms.index(term) + 1 }})
                {% endfor %}
            end as {{ term }},
        {% endfor %}
        -- Dividends add up. Any other action that stands twice may be a correction, and
        -- "Merger/Demerger" does not say which it is.
        case
            when action in ('dividend', 'none') then true
            when action = 'merger' then count(*) over (partition by wording) = 1
            else count(*) over (partition by wording, action) = 1
        end as is_clear,
        row_number() over (
            partition by wording
            order by
                case action
                    {% for action, _wording, _terms in wordings %}
                        when '{{ action }}' then {{ loop.index }}
                    {% endfor %}
                end,
                place
        ) as item
    from named
),

judged as (
    select
        *,
        bool_and(action is not null and is_clear) over (partition by wording) as is_read
    from termed
)

select
    wording,
    cast(item as int) as item,
    action,
    new_shares,
    held_shares,
    old_face_value,
    new_face_value,
    -- Rights at par have no premium.
    case when premium = '' then '0' else premium end as premium,
    dividend,
    case left(label, 1) when 's' then 'special' when 'i' then 'interim' when 'f' then 'final' end
        as dividend_label
from judged
where is_read and (action != 'none' or item = 1)
