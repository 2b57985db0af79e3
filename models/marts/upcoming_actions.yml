models:
  - name: upcoming_actions
    description: >-
      One row for each night and each action on a held symbol whose last cum date was still ahead.
    data_tests:
      - exdate.unique_key:
          name: upcoming_actions_key
          arguments:
            columns: [position_date, symbol, ex_date]
    columns:
      - name: position_date
        data_type: date
        description: '{{ doc("exdate_position_date") }}'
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
        description: The actions and their terms in words.
      - name: may_adjust
        data_type: boolean
        description: False for a dividend that was clearly ordinary.
