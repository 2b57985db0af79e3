models:
  - name: int_factors
    description: >-
      The factor rule. A bonus and a split multiply, and the factor is rounded once, to six
      decimals, half up.
    data_tests:
      - exdate.unique_key:
          name: int_factors_key
          arguments:
            columns: [symbol, ex_date]

unit_tests:
  - name: a_factor_is_rounded_once_to_six_decimals
    model: int_factors
    given:
      - input: ref('exdate', 'int_actions')
        format: csv
        rows: |
          symbol,ex_date,takes_factor,has_bonus,has_split,has_rights
          CROMPGREAV,2010-03-08,true,true,false,false
          POWERGRID,2021-07-29,true,true,false,false
          TATACONSUM,2024-07-26,true,false,false,true
          SHRIRAMFIN,2025-01-10,true,false,true,false
          BAJFINANCE,2025-06-16,true,true,true,false
      - input: ref('exdate', 'int_bonuses')
        format: csv
        rows: |
          symbol,ex_date,factor_numerator,factor_denominator
          CROMPGREAV,2010-03-08,7,4
          POWERGRID,2021-07-29,4,3
          BAJFINANCE,2025-06-16,5,1
      - input: ref('exdate', 'int_splits')
        format: csv
        rows: |
          symbol,ex_date,factor_numerator,factor_denominator
          SHRIRAMFIN,2025-01-10,10,2
          BAJFINANCE,2025-06-16,2,1
      - input: ref('exdate', 'int_rights')
        format: csv
        rows: |
          symbol,ex_date,factor_numerator,factor_denominator
          TATACONSUM,2024-07-26,326316,330372
    expect:
      format: csv
      rows: |
        symbol,computed_factor,factor_use
        CROMPGREAV,1.75,divide
        POWERGRID,1.333333,divide
        TATACONSUM,0.987723,multiply
        SHRIRAMFIN,5,divide
        BAJFINANCE,10,divide
