models:
  - name: int_factors
    description: >-
      The factor rule. A bonus and a split multiply, and the factor is rounded once, to six
      decimals, half up.
    data_tests:
      - exdate.unique_key:
          name: int_factors_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: is_in_range, description: '{{ doc("exdate_is_in_range") }}'}
      - {name: computed_factor, description: '{{ doc("exdate_computed_factor") }}'}
      - {name: factor_use, description: '{{ doc("exdate_factor_use") }}'}

unit_tests:
  - name: a_factor_is_rounded_once_to_six_decimals
    model: int_factors
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,takes_factor,has_bonus,has_split,has_rights
          1,CROMPGREAV,2010-03-08,true,true,false,false
          2,POWERGRID,2021-07-29,true,true,false,false
          3,TATACONSUM,2024-07-26,true,false,false,true
          4,SHRIRAMFIN,2025-01-10,true,false,true,false
          5,BAJFINANCE,2025-06-16,true,true,true,false
      - input: ref('exdate', 'int_bonuses')
        format: csv
        rows: |
          offer_id,symbol,ex_date,factor_numerator,factor_denominator
          1,CROMPGREAV,2010-03-08,7,4
          2,POWERGRID,2021-07-29,4,3
          5,BAJFINANCE,2025-06-16,5,1
      - input: ref('exdate', 'int_splits')
        format: csv
        rows: |
          offer_id,symbol,ex_date,factor_numerator,factor_denominator
          4,SHRIRAMFIN,2025-01-10,10,2
          5,BAJFINANCE,2025-06-16,2,1
      - input: ref('exdate', 'int_rights')
        format: csv
        rows: |
          offer_id,symbol,ex_date,factor_numerator,factor_denominator
          3,TATACONSUM,2024-07-26,326316,330372
    expect:
      format: csv
      rows: |
        symbol,computed_factor,factor_use
        CROMPGREAV,1.75,divide
        POWERGRID,1.333333,divide
        TATACONSUM,0.987723,multiply
        SHRIRAMFIN,5,divide
        BAJFINANCE,10,divide
