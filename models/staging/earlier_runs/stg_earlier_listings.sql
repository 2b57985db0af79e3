{{ exdate.earlier_rows(
    'listed_contracts',
    'position_date symbol instrument_id expiry_date option_type strike_price expected_strike_price'
) }}
