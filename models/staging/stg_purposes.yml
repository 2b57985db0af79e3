models:
  - name: stg_purposes
    description: >-
      One row for each action in each PURPOSE text of NSE's list that is in a usual wording, with
      its terms. A text that cannot be read whole has no row, and becomes an open question.
    data_tests:
      - exdate.unique_key:
          name: stg_purposes_key
          arguments:
            columns: [wording, item]
