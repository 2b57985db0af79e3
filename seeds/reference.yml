seeds:
  - name: trading_calendar
    description: >-
      NSE's weekday closures and special sessions from 2001 to 2026. Holidays come from the
      `holidays` package (XNSE). Election closures and special sessions come from public calendars
      and the dates of archived bhavcopies, and are not complete before 2023. Those of 2027 are the
      package's estimates, and are marked provisional.
    config:
      column_types:
        calendar_date: date
        is_session: boolean
        reason: string
        is_provisional: boolean
  - name: fixed_holidays
    description: The days on which NSE is closed in any year.
    config:
      column_types:
        month_of_year: integer
        day_of_month: integer
        reason: string
  - name: tick_sizes
    description: >-
      The step for new strikes and futures prices, by ex-date and price band. Both ends of each
      range count. One row covers every strike: 0.05, at any date and price.
    config:
      column_types:
        applies_to: string
        from_date: date
        to_date: date
        from_price: decimal(18,2)
        to_price: decimal(18,2)
        tick: decimal(18,2)
  - name: dividend_thresholds
    description: >-
      The share of the price from which a dividend is extraordinary, by the announcement's date.
    config:
      column_types:
        from_date: date
        to_date: date
        threshold_percent: integer
        includes_threshold: boolean
  - name: settlement_methods
    description: >-
      Whether contracts ended early settle in cash or by delivery, by last cum date.
    config:
      column_types:
        from_date: date
        to_date: date
        settlement_method: string
  - name: check_definitions
    description: The checks that every build runs on its results.
    config:
      column_types:
        check_name: string
        description: string
  - name: problem_types
    description: >-
      Each kind of input problem: its severity, its wording and its remedy.
    config:
      column_types:
        code: string
        severity: string
        problem: string
        remedy: string
