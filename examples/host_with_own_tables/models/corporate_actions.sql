select
    'CONCOR' as symbol,
    date '2019-02-04' as ex_date,
    'bonus' as action,
    1 as new_shares,
    4 as held_shares
