with ended as (
    select
        prices.ended_in_file as source_file,
        prices.symbol,
        prices.position_date,
        max(actions.ex_date) as ex_date,
        bool_or(actions.has_closure or actions.status = 'refused') as is_explained,
        bool_or(actions.source = 'typed' and actions.is_none) as is_overruled
    from {{ ref('exdate', 'int_symbol_prices') }} as prices
    left join {{ ref('exdate', 'int_action_results') }} as actions
        on prices.symbol = actions.symbol and prices.position_date = actions.last_cum_date
    where
        prices.ended_in_file is not null
        and exists (
            select 1 from {{ ref('exdate', 'int_holdings') }} as holdings
            where
                holdings.symbol = prices.symbol and holdings.position_date = prices.position_date
                and holdings.standing in ('open', 'expiring')
        )
    group by prices.ended_in_file, prices.symbol, prices.position_date
)

select
    {{ exdate.problem(
        'unexplained_ending', 'actual_expiry_date', 'position_date',
        "concat_ws(chr(10), 'Add the circular or a newer list, with the cash-market bhavcopy of ' || position_date "
        ~ "|| '. Or add a file that holds:', 'symbol,ex_date,action,cum_close', symbol || ',' "
        ~ "|| coalesce(cast(ex_date as string), '<next session>') || ',<merger|demerger>,<close>')",
        at_most="case when is_overruled then 'warning' end", source_line='null'
    ) }}
from ended
where is_explained is not true
