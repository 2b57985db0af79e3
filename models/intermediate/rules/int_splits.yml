models:
  - name: int_splits
    description: >-
      The split rule. The factor is the old face value over the new. SHRIRAMFIN, Rs 10 to Rs 2: 5.
    data_tests:
      - exdate.unique_key:
          name: int_splits_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: factor_numerator, description: '{{ doc("exdate_factor_numerator") }}'}
      - {name: factor_denominator, description: '{{ doc("exdate_factor_denominator") }}'}

unit_tests:
  - name: a_split_has_the_factor_old_face_value_over_new
    model: int_splits
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          symbol,has_split,old_face_value,new_face_value
          SHRIRAMFIN,true,10,2
          KOTAKBANK,true,5,1
    expect:
      format: csv
      rows: |
        symbol,factor_numerator,factor_denominator
        SHRIRAMFIN,10000000,2000000
        KOTAKBANK,5000000,1000000
