{{ exdate.earlier_rows(
    'upcoming_actions', 'position_date symbol ex_date last_cum_date terms may_adjust'
) }}
