models:
  - name: int_rights
    description: >-
      The rights rule. With the close P, the price S and a new shares for b held, the factor is (P -
      E) / P, where E = (P - S) x a / (a + b).
    data_tests:
      - exdate.unique_key:
          name: int_rights_key
          arguments:
            columns: [offer_id]
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: factor_numerator, description: '{{ doc("exdate_factor_numerator") }}'}
      - {name: factor_denominator, description: '{{ doc("exdate_factor_denominator") }}'}

unit_tests:
  - name: rights_take_the_benefit_for_each_share_off_the_close
    model: int_rights
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          symbol,has_rights,rights_new_shares,rights_held_shares,issue_price,cum_close
          TATACONSUM,true,1,26,818,1223.60
          RELIANCE,true,1,15,1257,1479.25
    expect:
      format: csv
      rows: |
        symbol,factor_numerator,factor_denominator
        TATACONSUM,32631600000000000,33037200000000000
        RELIANCE,23445750000000000,23668000000000000

  - name: rights_at_or_above_the_close_have_no_factor
    model: int_rights
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          symbol,has_rights,rights_new_shares,rights_held_shares,issue_price,cum_close
          BELOW,true,1,4,50,100
          AT,true,1,4,100,100
    expect:
      format: csv
      rows: |
        symbol,factor_numerator,factor_denominator
        BELOW,450000000000000,500000000000000
        AT,,500000000000000
