models:
  - name: price_adjustments
    description: >-
      One row for each symbol and run of days that a later adjustment, rename or open question
      follows. A future's price of those days, times the multiplier and less the deduction, is in
      today's terms.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: price_adjustments_key
          arguments:
            columns: [symbol, valid_to]
    columns:
      - name: symbol
        data_type: string
        description: The symbol on those days.
      - name: valid_from
        data_type: date
        description: The first of the days, or 1900-01-01 if no earlier change is known.
      - name: valid_to
        data_type: date
        description: The last day before the change.
      - name: latest_symbol
        data_type: string
        description: The company's symbol today.
      - name: price_multiplier
        data_type: decimal(20,12)
        description: One over all later factors. It is null before a closure or an open question.
      - name: price_deduction
        data_type: decimal(20,12)
        description: >-
          All later extraordinary dividends, in today's shares. It is null when the multiplier is.
      - name: has_open_question
        data_type: boolean
        description: Whether it is unknown what became of the contracts on some later night.
