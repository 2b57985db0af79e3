models:
  - name: int_renames
    description: One row for each change of symbol, and each name that the company had after it.
    data_tests:
      - exdate.unique_key:
          name: int_renames_key
          arguments:
            columns: [old_symbol, change_date, later_symbol, is_next, is_latest]

unit_tests:
  - name: a_symbol_whose_open_contracts_go_on_under_another_was_renamed
    model: int_renames
    given:
      - input: ref('exdate', 'int_recalled_days')
        format: csv
        rows: |
          session_date,symbol,origin,next_session
          2020-12-17,INFRATEL,bhavcopy,2020-12-18
          2020-12-17,MERGED,bhavcopy,2020-12-18
          2020-12-18,INDUSTOWER,bhavcopy,2020-12-21
      - input: ref('exdate', 'int_listings')
        format: csv
        rows: |
          session_date,symbol,instrument,expiry_date,option_type,strike_price,open_interest,traded_contracts
          2020-12-17,INFRATEL,OPTSTK,2020-12-31,CE,240,28000,0
          2020-12-17,MERGED,OPTSTK,2020-12-31,CE,240,84000,0
          2020-12-18,INDUSTOWER,OPTSTK,2020-12-31,CE,240,30800,1
      - input: ref('exdate', 'int_lots')
        format: csv
        rows: |
          session_date,symbol,expiry_date,largest_lot
          2020-12-18,INDUSTOWER,2020-12-31,2800
      - input: ref('exdate', 'int_symbol_changes')
        format: csv
        rows: |
          old_symbol,new_symbol,change_date
          INDUSTOWER,LATER,2030-01-01
    expect:
      format: csv
      rows: |
        old_symbol,change_date,later_symbol,is_next,is_latest
        INFRATEL,2020-12-18,INDUSTOWER,true,false
        INFRATEL,2020-12-18,LATER,false,true
        INDUSTOWER,2030-01-01,LATER,true,true
