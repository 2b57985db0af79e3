select
    events.symbol,
    events.ex_date,
    events.last_cum_date,
    events.terms,
    events.terms_source,
    events.effect,
    events.factor,
    events.factor_use,
    events.dividend_deducted,
    timeline.cumulative_factor,
    events.is_explained
from {{ ref('exdate', 'int_events') }} as events
inner join {{ ref('exdate', 'int_timeline') }} as timeline
    on events.symbol = timeline.symbol and events.ex_date = timeline.ex_date
where {{ exdate.evidence_is_kept() }}
