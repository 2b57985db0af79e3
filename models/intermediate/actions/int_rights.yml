models:
  - name: int_rights
    description: One row for each rights issue, with its factor as an exact fraction.
    data_tests:
      - exdate.unique_key:
          name: int_rights_key
          arguments:
            columns: [symbol, ex_date]

unit_tests:
  - name: rights_at_or_above_the_close_have_no_factor
    model: int_rights
    given:
      - input: ref('exdate', 'int_action_rows')
        format: csv
        rows: |
          symbol,family,row_in_family,new_shares,held_shares,issue_price,cum_close
          BELOW,rights,1,1,4,50,100
          AT,rights,1,1,4,100,100
    expect:
      format: csv
      rows: |
        symbol,has_no_benefit,factor_numerator,factor_denominator
        BELOW,false,450000000000000,500000000000000
        AT,true,,500000000000000
