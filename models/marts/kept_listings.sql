select * from {{ ref('exdate', 'int_listings_to_keep') }}
where {{ exdate.gate_is_open() }}
order by session_date, symbol, expiry_date, option_type, strike_price
