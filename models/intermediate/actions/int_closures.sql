-- A merger or demerger ends every contract on the last cum date, at the cash-market close.
select
    closures.symbol,
    closures.ex_date,
    closures.cum_close as final_price,
    methods.settlement_method
from {{ ref('exdate', 'int_action_rows') }} as closures
inner join {{ ref('exdate', 'int_action_dates') }} as dates
    on closures.symbol = dates.symbol and closures.ex_date = dates.ex_date
left join {{ ref('exdate', 'settlement_methods') }} as methods
    on dates.last_cum_date between methods.from_date and methods.to_date
where closures.family = 'closure' and closures.row_in_family = 1
