-- Each expiry and last day on which it had a lot that is another on its next known day.
select
    lots.session_date,
    lots.symbol,
    lots.expiry_date,
    lots.futures_lot as market_lot
from {{ ref('exdate', 'int_lots') }} as lots
inner join {{ ref('exdate', 'int_successions') }} as successions
    on
        lots.session_date = successions.session_date and lots.symbol = successions.symbol
        and lots.expiry_date = successions.expiry_date
where lots.futures_lot != successions.next_futures_lot and successions.next_origin != 'record'
