models:
  - name: adjustments
    description: >-
      One row for each symbol and ex-date on which listed contracts changed or ended, held or not.
    config:
      tags: [history]
      meta: {replaces: market}
    data_tests:
      - exdate.unique_key:
          name: adjustments_key
          arguments:
            columns: [symbol, ex_date]
    columns:
      - name: symbol
        data_type: string
        description: '{{ doc("exdate_symbol") }}'
      - name: ex_date
        data_type: date
        description: '{{ doc("exdate_ex_date") }}'
      - name: last_cum_date
        data_type: date
        description: '{{ doc("exdate_last_cum_date") }}'
      - name: terms
        data_type: string
        description: '{{ doc("exdate_terms") }}'
      - name: terms_source
        data_type: string
        description: '{{ doc("exdate_terms_source") }}'
      - name: effect
        data_type: string
        description: Whether the action `adjusts` the contracts or `closes` them.
      - name: factor
        data_type: decimal(18,6)
        description: '{{ doc("exdate_factor") }}'
      - name: factor_use
        data_type: string
        description: '{{ doc("exdate_factor_use") }}'
      - name: dividend_deducted
        data_type: decimal(18,6)
        description: '{{ doc("exdate_dividend_deducted") }}'
      - name: cumulative_factor
        data_type: decimal(18,6)
        description: >-
          What divides a price from before this ex-date to bring it to today's shares, over this
          adjustment and all the company's later ones, under any symbol. Dividends and closures count as 1.
      - name: is_explained
        data_type: boolean
        description: False where the contracts showed the change and no source names it.
