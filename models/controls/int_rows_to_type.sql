-- The terms that the contracts show, as the row that a user would type for them.
select
    offers.symbol,
    offers.ex_date,
    offers.last_cum_date,
    offers.terms,
    offers.witness_file,
    offers.has_closure,
    events.is_explained,
    concat_ws(
        chr(10),
        'The contracts show '
        || offers.terms
        || '. If that is right, save this as a CSV among the inputs:',
        '{{ exdate.action_header() }},factor',
        concat_ws(
            ',', offers.symbol, cast(offers.ex_date as string),
            case when offers.has_closure then '<merger|demerger>' else offers.action end,
            {% for term in [
                'bonus_new_shares', 'bonus_held_shares', 'old_face_value', 'new_face_value'
            ] %}
                coalesce({{ exdate.as_written('offers.' ~ term) }}, ''),
            {% endfor %}
            '', case when offers.has_closure then '<close>' else '' end,
            coalesce({{ exdate.as_written('offers.dividend') }}, ''),
            case when offers.has_dividend then 'yes' else '' end,
            coalesce({{ exdate.as_written('offers.published_factor') }}, '')
        )
    ) as advice
from {{ ref('exdate', 'int_events') }} as events
inner join {{ ref('exdate', 'int_offers') }} as offers on events.offer_id = offers.offer_id
where events.is_shown
