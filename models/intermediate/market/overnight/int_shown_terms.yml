models:
  - name: int_shown_terms
    description: >-
      One row for each set of terms that the contracts suggest for a night on which they moved.
    data_tests:
      - exdate.unique_key:
          name: int_shown_terms_key
          arguments:
            columns: [session_date, symbol, action, dividend]

unit_tests:
  - name: a_factor_is_a_ratio_of_small_numbers_if_one_fits_the_strikes
    model: int_shown_terms
    given:
      - input: ref('exdate', 'int_best_guesses')
        format: sql
        rows: |
          select * from (values
            (date '2010-03-05', 'CROMPGREAV', date '2010-03-08', 0, 20000::bigint, 11430::bigint, 5),
            (date '2010-03-05', 'CROMPGREAV', date '2010-03-08', 0, 64000, 36570, 5),
            (date '2025-11-14', 'ADANIENT', date '2025-11-17', 0, 240000, 232675, 5),
            (date '2025-11-14', 'ADANIENT', date '2025-11-17', 0, 260000, 252065, 5),
            (date '2020-11-18', 'COALINDIA', date '2020-11-19', 750, 12000, 11250, 5),
            (date '2020-11-18', 'COALINDIA', date '2020-11-19', 750, 12250, 11500, 5)
          ) as given (
            session_date, symbol, next_day, dividend, strike, new_strike, tick
          )
    expect:
      format: csv
      rows: |
        symbol,action,dividend,held_shares,become_shares,factor
        COALINDIA,dividend,7.5,,,
        CROMPGREAV,bonus,,4,7,
        ADANIENT,rights,,,,0.969480
