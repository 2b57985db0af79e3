models:
  - name: int_circular_claims
    description: >-
      One row for each action in a circular. One that gives no usable terms has the action `review`,
      and says why in `doubt`.
    data_tests:
      - exdate.unique_key:
          name: int_circular_claims_key
          arguments:
            columns: [source_file, source_line, item]

unit_tests:
  - name: a_rights_factor_counts_only_from_the_last_cum_dates_circular
    model: int_circular_claims
    given:
      - input: ref('exdate', 'stg_circulars')
        format: csv
        rows: |
          source_file,symbol,ex_date,circular_date,action,new_shares,held_shares,issue_price,published_factor,may_withdraw
          first,ADANIENT,2025-11-17,2025-11-12,rights,3,25,1800,0.970366,false
          last,ADANIENT,2025-11-17,2025-11-14,rights,3,25,1800,0.969485,false
          vague,ADANIENT,2025-11-17,2025-11-13,rights,3,25,,,false
      - input: ref('exdate', 'int_calendar')
        format: csv
        rows: |
          day,previous_session
          2025-11-17,2025-11-14
    expect:
      format: csv
      rows: |
        source_file,action,published_factor,recency
        last,rights,0.969485,1
        first,rights,,2
        vague,review,,3
