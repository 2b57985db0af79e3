models:
  - name: int_positions
    description: >-
      One row for each position, with its standing: open, expiring that night, expired, nil or
      index.

unit_tests:
  - name: only_an_unexpired_stock_contract_with_a_quantity_is_open
    model: int_positions
    given:
      - input: ref('exdate', 'stg_positions')
        format: csv
        rows: |
          instrument,position_date,expiry_date,long_quantity,short_quantity
          FUTSTK,2025-01-30,2025-02-27,0,100
          FUTSTK,2025-01-30,2025-01-30,100,0
          OPTSTK,2025-01-30,2024-12-26,100,0
          OPTSTK,2025-01-30,2025-02-27,0,0
          OPTIDX,2025-01-30,2025-02-27,100,0
    expect:
      format: csv
      rows: |
        instrument,expiry_date,standing
        FUTSTK,2025-02-27,open
        FUTSTK,2025-01-30,expiring
        OPTSTK,2024-12-26,expired
        OPTSTK,2025-02-27,nil
        OPTIDX,2025-02-27,index
