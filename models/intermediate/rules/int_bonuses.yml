models:
  - name: int_bonuses
    description: >-
      The bonus rule. A bonus of a new shares for b held has the factor (a + b) / b. CROMPGREAV, 3
      for 4: 7 / 4 = 1.75.
    data_tests:
      - exdate.unique_key:
          name: int_bonuses_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: factor_numerator, description: '{{ doc("exdate_factor_numerator") }}'}
      - {name: factor_denominator, description: '{{ doc("exdate_factor_denominator") }}'}

unit_tests:
  - name: a_bonus_has_the_factor_new_plus_held_over_held
    model: int_bonuses
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          symbol,has_bonus,bonus_new_shares,bonus_held_shares
          CROMPGREAV,true,3,4
          HCC,true,1,1
          BAJAJ-AUTO,true,1,1
          LT,true,1,2
          CONCOR,true,1,4
          GAIL,false,,
    expect:
      format: csv
      rows: |
        symbol,factor_numerator,factor_denominator
        CROMPGREAV,7000000,4000000
        HCC,2000000,1000000
        BAJAJ-AUTO,2000000,1000000
        LT,3000000,2000000
        CONCOR,5000000,4000000
