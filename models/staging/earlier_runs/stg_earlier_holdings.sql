{{ exdate.earlier_rows('held_symbols', 'position_date symbol') }}
