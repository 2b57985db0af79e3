sources:
  - name: exdate
    description: >-
      The input layer. `exdate load` fills it with text; a host project can point it at its own
      tables, typed or not. Only the required columns of a table need exist, under their own names
      or under the exchange's.
    # In each table's meta:
    #   required   The columns that it must have.
    #   stand_ins  Columns that can take the place of required ones.
    #   optional   The other columns of exdate's own layout. A heading that is like one is doubted.
    #   vague      Headings that are part of many names, and so are like none.
    #   layouts    The exchange's headings. The loader reads its files by these too.
    database: "{{ var('exdate_database', '') }}"
    schema: "{{ var('exdate_schema', 'raw') }}"
    tables:
      - name: positions
        identifier: "{{ var('exdate_positions_table', 'positions') }}"
        description: Open positions after a close, one row for each client and contract.
        config:
          meta:
            required: [position_date, clearing_member, trading_member, client_code, instrument,
              symbol, expiry_date, long_quantity, short_quantity]
            stand_ins:
              net_quantity: [long_quantity, short_quantity]
              bought_quantity: [long_quantity]
              sold_quantity: [short_quantity]
              trading_symbol: [instrument, symbol, expiry_date]
              option_type: [instrument]
            optional: [strike_price, option_type, member_type, account_type, settlement_type,
              market_lot, settlement_price, actual_expiry_date, average_price]
            vague: &vague [date, type, value, price, account, member, market, shares]
            layouts:
              UDiFF positions:
                required:
                  BizDt: position_date
                  ClrMmbId: clearing_member
                  BrkrOrCtdnPtcptId: trading_member
                  ClntId: client_code
                  FinInstrmTp: instrument
                  TckrSymb: symbol
                  XpryDt: expiry_date
                  StrkPric: strike_price
                  OptnTp: option_type
                  PstExrcAssgndLngQty: long_quantity
                  PstExrcAssgndShrtQty: short_quantity
                optional:
                  ClntTp: account_type
                  NewBrdLotQty: market_lot
                  SttlmPric: settlement_price
                  FininstrmActlXpryDt: actual_expiry_date
                  Sgmt: segment
                  Src: clearing_house
            # A row of that layout with any other value here is left out, with a warning.
            ours:
              clearing_house: [NCL, NSCCL, NSE, ""]
              segment: [FO, F, F&O, NFO, ""]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: clearing_member
            description: '{{ doc("exdate_clearing_member") }}'
          - name: member_type
            description: '{{ doc("exdate_member_type") }}'
          - name: trading_member
            description: '{{ doc("exdate_trading_member") }}'
          - name: account_type
            description: '{{ doc("exdate_account_type") }}'
          - name: client_code
            description: '{{ doc("exdate_client_code") }}'
          - name: settlement_type
            description: '{{ doc("exdate_settlement_type") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: long_quantity
            description: '{{ doc("exdate_long_quantity") }}'
          - name: short_quantity
            description: '{{ doc("exdate_short_quantity") }}'
          - name: market_lot
            description: '{{ doc("exdate_market_lot") }}'
          - name: settlement_price
            description: '{{ doc("exdate_settlement_price") }}'
          - name: long_value
            description: '{{ doc("exdate_long_value") }}'
          - name: short_value
            description: '{{ doc("exdate_short_value") }}'
          - name: ca_level
            description: '{{ doc("exdate_ca_level") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
          - name: actual_expiry_date
            description: '{{ doc("exdate_actual_expiry_date") }}'
          - name: average_price
            description: '{{ doc("exdate_average_price") }}'
          - name: net_quantity
            description: >-
              Shares held, negative for a short. It stands for long_quantity and short_quantity.
          - name: side
            description: >-
              Buy or sell, long or short, where net_quantity has no sign.
          - name: trading_symbol
            description: >-
              NSE's name for the contract, such as GAIL25FEB180CE. It stands for the contract's fields.
          - name: product
            description: >-
              The broker's product, such as NRML. Rows that differ only in it are one position.
          - name: bought_quantity
            description: >-
              Shares bought, with those carried in. Less sold_quantity, it stands for net_quantity.
              Up to eight figures may be joined by " + ", and are added up.
          - name: sold_quantity
            description: Shares sold, written as bought_quantity is.
          - name: other_text
            description: >-
              The words in a broker's row that no field took. They may show whose contract it is.
      - name: contracts
        identifier: "{{ var('exdate_contracts_table', 'contracts') }}"
        description: Lots and futures settlement prices, by symbol and expiry.
        config:
          meta:
            required: [position_date, symbol, expiry_date]
            optional: [market_lot, settlement_price, adjusted_market_lot, actual_expiry_date]
            vague: *vague
            layouts:
              UDiFF bhavcopy:
                required:
                  TradDt: position_date
                  FinInstrmTp: instrument
                  TckrSymb: symbol
                  XpryDt: expiry_date
                  StrkPric: strike_price
                  OptnTp: option_type
                  SttlmPric: settlement_price
                  NewBrdLotQty: market_lot
                optional:
                  FinInstrmId: instrument_id
                  FinInstrmNm: trading_symbol
                  FininstrmActlXpryDt: actual_expiry_date
                  Sgmt: segment
                  Src: exchange
                  OpnPric: open_price
                  HghPric: high_price
                  LwPric: low_price
                  ClsPric: close_price
                  TtlTradgVol: traded_contracts
                  OpnIntrst: open_interest
              legacy bhavcopy:
                required:
                  <<: &legacy_contract
                    TIMESTAMP: position_date
                    INSTRUMENT: instrument
                    SYMBOL: symbol
                    EXPIRY_DT: expiry_date
                    STRIKE_PR: strike_price
                    SETTLE_PR: settlement_price
                  OPTION_TYP: option_type
                optional: &legacy_trading
                  OPEN: open_price
                  HIGH: high_price
                  LOW: low_price
                  CLOSE: close_price
                  CONTRACTS: traded_contracts
                  VAL_INLAKH: turnover_lakhs
                  OPEN_INT: open_interest
              legacy bhavcopy of 2005:
                required: {<<: *legacy_contract, OPTIONTYPE: option_type}
                optional: *legacy_trading
        columns: &contract_columns
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: market_lot
            description: '{{ doc("exdate_market_lot") }}'
          - name: settlement_price
            description: '{{ doc("exdate_settlement_price") }}'
          - name: adjusted_market_lot
            description: '{{ doc("exdate_adjusted_market_lot") }}'
          - name: is_undated
            description: >-
              Set for rows of the exchange's list of lots, which has no date and names only the
              month of expiry.
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
          - name: instrument_id
            description: '{{ doc("exdate_instrument_id") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: actual_expiry_date
            description: '{{ doc("exdate_actual_expiry_date") }}'
          - name: segment
            description: '{{ doc("exdate_segment") }}'
          - name: exchange
            description: '{{ doc("exdate_exchange") }}'
          - name: trading_symbol
            description: >-
              NSE's name for the contract, such as GAIL25FEB180CE.
          - name: open_price
            description: The price of the day's first trade.
          - name: high_price
            description: The highest price that was traded.
          - name: low_price
            description: The lowest price that was traded.
          - name: close_price
            description: The closing price.
          - name: traded_contracts
            description: How many contracts were traded that day.
          - name: turnover_lakhs
            description: A future's turnover in lakhs of rupees, as the older bhavcopy gives it.
          - name: open_interest
            description: The shares that are open in the contract after the close.
          - name: options_left_out
            description: >-
              Set by `exdate history` on a future whose symbol has options in the file that were not
              stored, since nothing happened to them.
      - name: contract_prices
        identifier: "{{ var('exdate_contract_prices_table', 'contract_prices') }}"
        description: >-
          The rows of bhavcopies whose prices are to be kept. `exdate history --prices` fills it for
          the length of its build.
        config:
          meta:
            required: [position_date, instrument, symbol, expiry_date, strike_price, option_type]
        columns: *contract_columns
      - name: corporate_actions
        identifier: "{{ var('exdate_corporate_actions_table', 'corporate_actions') }}"
        description: Corporate actions and their terms, one row for each action.
        config:
          meta:
            required: [symbol, ex_date, action]
            stand_ins:
              purpose: [action]
            optional: [new_shares, held_shares, old_face_value, new_face_value, issue_price, dividend,
              extraordinary, reference_close, announcement_date, cum_close, factor, last_cum_date,
              strike_tick, futures_tick, circular, confirmed_by, purpose, series, face_value]
            vague: *vague
            layouts:
              NSE corporate actions (CF-CA):
                required: {SYMBOL: symbol, PURPOSE: purpose, EX-DATE: ex_date}
                optional: {SERIES: series, FACE VALUE: face_value}
              NSE corporate actions (bc):
                required: {SYMBOL: symbol, PURPOSE: purpose, EX_DT: ex_date}
                optional: {SERIES: series}
              NSE corporate actions (JSON):
                required: {symbol: symbol, subject: purpose, exDate: ex_date}
                optional: {series: series, faceVal: face_value}
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: ex_date
            description: '{{ doc("exdate_ex_date") }}'
          - name: action
            description: '{{ doc("exdate_action") }}'
          - name: new_shares
            description: '{{ doc("exdate_new_shares") }}'
          - name: held_shares
            description: '{{ doc("exdate_held_shares") }}'
          - name: old_face_value
            description: '{{ doc("exdate_old_face_value") }}'
          - name: new_face_value
            description: '{{ doc("exdate_new_face_value") }}'
          - name: issue_price
            description: '{{ doc("exdate_issue_price") }}'
          - name: dividend
            description: '{{ doc("exdate_dividend") }}'
          - name: extraordinary
            description: >-
              yes or no: whether the dividend is adjusted for.
          - name: reference_close
            description: The close before the board's announcement of the dividend.
          - name: announcement_date
            description: The date of that announcement, which selects the threshold.
          - name: cum_close
            description: '{{ doc("exdate_cum_close") }}'
          - name: factor
            description: '{{ doc("exdate_factor") }}'
          - name: last_cum_date
            description: '{{ doc("exdate_last_cum_date") }}'
          - name: strike_tick
            description: The step for new strikes, in place of 0.05.
          - name: futures_tick
            description: The step for new futures prices, in place of the band's.
          - name: circular
            description: '{{ doc("exdate_circular") }}'
          - name: confirmed_by
            description: >-
              On a typed row, the exchange's file that bore these terms out. A date's terms/ has it.
          - name: purpose
            description: '{{ doc("exdate_purpose") }}'
          - name: mended_purpose
            description: >-
              PURPOSE in NSE's usual wording, as the loader mends it. It is read only where PURPOSE
              itself cannot be.
          - name: series
            description: The series that a row of NSE's list is about, such as EQ.
          - name: item
            description: >-
              Numbers the actions of one PURPOSE text, where a reader of your own gives their terms.
          - name: premium
            description: The premium of a rights issue, as the list gives it.
          - name: face_value
            description: Today's face value, as the list gives it.
          - name: dividend_label
            description: >-
              `special`, `interim` or `final` as the list words it. It tells two equal dividends
              from a repeated one.
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: published_strikes
        identifier: "{{ var('exdate_published_strikes_table', 'published_strikes') }}"
        description: New strikes as the exchange published them. They win over computed ones.
        config:
          meta:
            required: [symbol, ex_date, strike_price, adjusted_strike_price]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: ex_date
            description: '{{ doc("exdate_ex_date") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: adjusted_strike_price
            description: '{{ doc("exdate_adjusted_strike_price") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: calendar
        identifier: "{{ var('exdate_calendar_table', 'calendar') }}"
        description: Closures and sessions that add to or correct the bundled calendar.
        config:
          meta:
            required: [date, kind]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: date
            description: A calendar date.
          - name: kind
            description: >-
              `closed`, or a kind of session.
          - name: holiday
            description: Set for rows of NSE's own list of holidays, to the holiday's name.
      - name: circulars
        identifier: "{{ var('exdate_circulars_table', 'circulars') }}"
        description: >-
          What each adjustment circular says, one row for each action in it.
        config:
          meta:
            required: [symbol, ex_date, action]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: source_page
            description: '{{ doc("exdate_source_page") }}'
          - name: item
            description: Numbers the actions of one circular.
          - name: circular
            description: '{{ doc("exdate_circular") }}'
          - name: circular_date
            description: The day on which the circular was issued.
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: ex_date
            description: '{{ doc("exdate_ex_date") }}'
          - name: last_cum_date
            description: '{{ doc("exdate_last_cum_date") }}'
          - name: action
            description: '{{ doc("exdate_action") }}'
          - name: new_shares
            description: '{{ doc("exdate_new_shares") }}'
          - name: held_shares
            description: '{{ doc("exdate_held_shares") }}'
          - name: old_face_value
            description: '{{ doc("exdate_old_face_value") }}'
          - name: new_face_value
            description: '{{ doc("exdate_new_face_value") }}'
          - name: issue_price
            description: '{{ doc("exdate_issue_price") }}'
          - name: dividend
            description: '{{ doc("exdate_dividend") }}'
          - name: factor
            description: '{{ doc("exdate_factor") }}'
          - name: source_words
            description: The circular's own words, from which the terms were read.
          - name: doubt
            description: Why the circular could not be read with certainty. Empty if it could.
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
          - name: may_withdraw
            description: >-
              Set where the circular may withdraw the action, or move it to another date.
          - name: doubtful_sentence
            description: A sentence that has the words of a withdrawal, and looks routine.
      - name: circular_figures
        identifier: "{{ var('exdate_circular_figures_table', 'circular_figures') }}"
        description: >-
          The new strikes and lots that a circular publishes. `source_file` names the circular.
        config:
          meta:
            required: [source_file]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: source_page
            description: '{{ doc("exdate_source_page") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: adjusted_strike_price
            description: '{{ doc("exdate_adjusted_strike_price") }}'
          - name: adjusted_market_lot
            description: '{{ doc("exdate_adjusted_market_lot") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: contract_master
        identifier: "{{ var('exdate_contract_master_table', 'contract_master') }}"
        description: >-
          NSE's contract master, which lists the next session's contracts, in its own units.
        config:
          meta:
            required: [instrument_id, instrument, symbol, expiry_seconds, strike_paise, option_type,
              start_seconds]
            layouts:
              contract master:
                required:
                  FinInstrmId: instrument_id
                  FinInstrmNm: instrument
                  TckrSymb: symbol
                  XpryDt: expiry_seconds
                  StrkPric: strike_paise
                  OptnTp: option_type
                  StartDt: start_seconds
                optional:
                  NewBrdLotQty: market_lot
                  StockRcrdDt: recorded_seconds
                  StockNm: trading_symbol
                  DelFlg: is_deleted
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: instrument_id
            description: '{{ doc("exdate_instrument_id") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_seconds
            description: The expiry, in seconds from 1980-01-01.
          - name: strike_paise
            description: The strike in paise, or -1 for a future.
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: market_lot
            description: '{{ doc("exdate_market_lot") }}'
          - name: start_seconds
            description: The contract's first session, in seconds from 1980-01-01.
          - name: recorded_seconds
            description: When the row last changed, in seconds from 1980-01-01.
          - name: is_deleted
            description: Y for a row that lists no contract.
          - name: trading_symbol
            description: >-
              NSE's name for the contract, such as GAIL25FEB180CE.
      - name: cash_closes
        identifier: "{{ var('exdate_cash_closes_table', 'cash_closes') }}"
        description: >-
          Closing prices of the cash market, one row for each symbol, series and day.
        config:
          meta:
            required: [trade_date, symbol, close_price]
            layouts:
              UDiFF cash-market bhavcopy:
                required: {TradDt: trade_date, TckrSymb: symbol, ClsPric: close_price}
                optional: {SctySrs: series, Sgmt: segment, Src: exchange}
              full cash-market bhavcopy:
                required: {DATE1: trade_date, SYMBOL: symbol, SERIES: series, CLOSE_PRICE: close_price}
              legacy cash-market bhavcopy:
                required: {TIMESTAMP: trade_date, SYMBOL: symbol, SERIES: series, CLOSE: close_price}
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: trade_date
            description: The session.
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: series
            description: The series, such as EQ.
          - name: close_price
            description: The closing price.
          - name: segment
            description: '{{ doc("exdate_segment") }}'
          - name: exchange
            description: '{{ doc("exdate_exchange") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: symbol_changes
        identifier: "{{ var('exdate_symbol_changes_table', 'symbol_changes') }}"
        description: >-
          NSE's list of renamed symbols.
        config:
          meta:
            required: [old_symbol, new_symbol, change_date]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: old_symbol
            description: The symbol before the change.
          - name: new_symbol
            description: The symbol after it.
          - name: change_date
            description: The first day under the new symbol.
      - name: request
        identifier: "{{ var('exdate_request_table', 'request') }}"
        description: >-
          What `exdate preview` or `exdate history` asks for. Empty on a real night.
        config:
          meta:
            required: [preview_days]
        columns:
          - name: preview_days
            description: How many days past the positions' date to look.
          - name: is_history
            description: >-
              Set by `exdate history`, which builds the market side alone.
          - name: keeps_prices
            description: Set by `exdate history --prices`.
      - name: unloaded_contracts
        identifier: "{{ var('exdate_unloaded_contracts_table', 'unloaded_contracts') }}"
        description: >-
          Each contract held in the rows that `exdate run` counted but did not store, with its first row.
        config:
          meta:
            required: [position_date, symbol, expiry_date]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: actual_expiry_date
            description: '{{ doc("exdate_actual_expiry_date") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: unloaded_positions
        identifier: "{{ var('exdate_unloaded_positions_table', 'unloaded_positions') }}"
        description: >-
          Counts of positions that `exdate run` read but did not store, because no action could
          touch them.
        config:
          meta:
            required: [position_date, symbol, positions]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: positions
            description: '{{ doc("exdate_positions") }}'
      - name: input_files
        identifier: "{{ var('exdate_input_files_table', 'input_files') }}"
        description: Each file that the loader met, and what it made of it.
        config:
          meta:
            required: [source_file, loaded_into]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: layout
            description: '{{ doc("exdate_layout") }}'
          - name: loaded_into
            description: The raw table that took the rows.
          - name: rows_read
            description: '{{ doc("exdate_rows_read") }}'
          - name: sha256
            description: '{{ doc("exdate_sha256") }}'
          - name: note
            description: '{{ doc("exdate_note") }}'
          - name: is_sample
            description: '{{ doc("exdate_is_sample") }}'
      - name: load_problems
        identifier: "{{ var('exdate_load_problems_table', 'load_problems') }}"
        description: Broken rows and reservations that the loader met.
        config:
          meta:
            required: [code, severity]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: severity
            description: '{{ doc("exdate_severity") }}'
          - name: code
            description: '{{ doc("exdate_code") }}'
          - name: field
            description: '{{ doc("exdate_field") }}'
          - name: value
            description: '{{ doc("exdate_value") }}'
          - name: detail
            description: What to add to the remedy.
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
      - name: clearing_positions
        identifier: "{{ var('exdate_clearing_positions_table', 'clearing_positions') }}"
        description: The clearing house's EXISTING and ADJUSTED files, for reconciliation.
        config:
          meta:
            required: [position_date, symbol, ca_level]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: segment_indicator
            description: '{{ doc("exdate_segment_indicator") }}'
          - name: settlement_type
            description: '{{ doc("exdate_settlement_type") }}'
          - name: clearing_member
            description: '{{ doc("exdate_clearing_member") }}'
          - name: member_type
            description: '{{ doc("exdate_member_type") }}'
          - name: trading_member
            description: '{{ doc("exdate_trading_member") }}'
          - name: account_type
            description: '{{ doc("exdate_account_type") }}'
          - name: client_code
            description: '{{ doc("exdate_client_code") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: ca_level
            description: '{{ doc("exdate_ca_level") }}'
          - name: post_exercise_long_quantity
            description: '{{ doc("exdate_post_exercise_long_quantity") }}'
          - name: post_exercise_long_value
            description: '{{ doc("exdate_post_exercise_long_value") }}'
          - name: post_exercise_short_quantity
            description: '{{ doc("exdate_post_exercise_short_quantity") }}'
          - name: post_exercise_short_value
            description: '{{ doc("exdate_post_exercise_short_value") }}'
          - name: carry_forward_long_quantity
            description: '{{ doc("exdate_carry_forward_long_quantity") }}'
          - name: carry_forward_long_value
            description: '{{ doc("exdate_carry_forward_long_value") }}'
          - name: carry_forward_short_quantity
            description: '{{ doc("exdate_carry_forward_short_quantity") }}'
          - name: carry_forward_short_value
            description: '{{ doc("exdate_carry_forward_short_value") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
      - name: exchange_contracts
        identifier: "{{ var('exdate_exchange_contracts_table', 'exchange_contracts') }}"
        description: The ex-date's bhavcopy, for reconciliation.
        config:
          meta:
            required: [position_date, symbol, expiry_date, instrument]
        columns:
          - name: source_file
            description: '{{ doc("exdate_source_file") }}'
          - name: source_line
            description: '{{ doc("exdate_source_line") }}'
          - name: position_date
            description: '{{ doc("exdate_position_date") }}'
          - name: symbol
            description: '{{ doc("exdate_symbol") }}'
          - name: expiry_date
            description: '{{ doc("exdate_expiry_date") }}'
          - name: instrument
            description: '{{ doc("exdate_instrument") }}'
          - name: strike_price
            description: '{{ doc("exdate_strike_price") }}'
          - name: option_type
            description: '{{ doc("exdate_option_type") }}'
          - name: market_lot
            description: '{{ doc("exdate_market_lot") }}'
          - name: decimal_mark
            description: '{{ doc("exdate_decimal_mark") }}'
          - name: instrument_id
            description: '{{ doc("exdate_instrument_id") }}'
          - name: segment
            description: '{{ doc("exdate_segment") }}'
          - name: exchange
            description: '{{ doc("exdate_exchange") }}'
