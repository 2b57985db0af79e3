models:
  - name: int_holdings
    description: >-
      One row for each contract held on a date, at each lot and price stated for it, with its
      standing: open, expiring that night, expired, nil or index.

unit_tests:
  - name: only_an_unexpired_stock_contract_with_a_quantity_is_open
    model: int_holdings
    given:
      - input: ref('exdate', 'stg_unloaded_contracts')
        rows: []
      - input: ref('exdate', 'stg_contracts')
        rows: []
      - input: ref('exdate', 'stg_positions')
        format: csv
        rows: |
          symbol,instrument,position_date,expiry_date,actual_expiry_date,is_nil
          A,FUTSTK,2025-01-30,2025-02-27,,false
          B,FUTSTK,2025-01-30,2025-01-30,,false
          C,OPTSTK,2025-01-30,2024-12-26,,false
          D,OPTSTK,2025-01-30,2025-02-27,,true
          E,OPTIDX,2025-01-30,2025-02-27,,false
          F,FUTSTK,2025-01-30,2025-02-27,2025-01-30,false
    expect:
      format: csv
      rows: |
        symbol,standing
        A,open
        B,expiring
        C,expired
        D,nil
        E,index
        F,expiring
