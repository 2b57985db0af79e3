-- A table, so that the engine knows how few these are, and does not hold a year of prices in memory
-- to look them up.
{{ exdate.date_spellings(exdate.input_of_prices(), 'position_date expiry_date') }}
