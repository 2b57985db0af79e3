models:
  - name: int_adjustments
    description: >-
      What each action does to prices: the dividend that comes off, then the multiplier and the
      divisor. CROMPGREAV: nothing off, times 1, divided by 1.75.
      A published factor wins, with a warning if it differs.
    columns:
      - {name: offer_id, description: '{{ doc("exdate_offer_id") }}'}
      - {name: symbol, description: '{{ doc("exdate_symbol") }}'}
      - {name: ex_date, description: '{{ doc("exdate_ex_date") }}'}
      - {name: decided_by, description: '{{ doc("exdate_decided_by") }}'}
      - {name: threshold_percent, description: '{{ doc("exdate_threshold_percent") }}'}
      - {name: dividend_percent, description: '{{ doc("exdate_dividend_percent") }}'}
      - {name: has_other_factor, description: '{{ doc("exdate_has_other_factor") }}'}
      - name: dividend_deducted
        description: '{{ doc("exdate_dividend_deducted") }}'
      - name: computed_factor
        description: What the terms give.
      - name: factor
        description: '{{ doc("exdate_factor") }}'
      - name: factor_source
        description: '{{ doc("exdate_factor_source") }}'
      - name: factor_use
        description: Whether prices `divide` by the factor or `multiply`.
      - name: multiplier
        description: The factor under a rights issue, and otherwise 1.
      - name: divisor
        description: The factor under a bonus, split or consolidation, and otherwise 1.
      - name: effect
        description: Whether the action `adjusts`, `closes`, does `nothing`, or is `unknown`.
    data_tests:
      - exdate.unique_key:
          name: int_adjustments_key
          arguments:
            columns: [offer_id]

unit_tests:
  - name: a_bonus_divides_rights_multiply_and_a_dividend_comes_off
    model: int_adjustments
    given:
      - input: ref('exdate', 'int_offers')
        format: csv
        rows: |
          offer_id,symbol,ex_date,takes_factor,has_dividend,dividend,published_factor
          1,CROMPGREAV,2010-03-08,true,false,,
          2,ADANIENT,2025-11-17,true,false,,0.969485
          3,GAIL,2025-02-07,false,true,6.5,
          4,ONGC,2025-02-07,false,true,5,
          5,UNDECIDED,2025-02-07,false,true,5,
      - input: ref('exdate', 'int_factors')
        format: csv
        rows: |
          offer_id,symbol,ex_date,computed_factor,factor_use
          1,CROMPGREAV,2010-03-08,1.75,divide
          2,ADANIENT,2025-11-17,0.970366,multiply
      - input: ref('exdate', 'int_dividends')
        format: csv
        rows: |
          offer_id,symbol,ex_date,is_extraordinary
          3,GAIL,2025-02-07,true
          4,ONGC,2025-02-07,false
          5,UNDECIDED,2025-02-07,
    expect:
      format: csv
      rows: |
        symbol,dividend_deducted,multiplier,divisor,effect
        CROMPGREAV,0,1,1.75,adjusts
        ADANIENT,0,0.969485,1,adjusts
        GAIL,6.5,1,1,adjusts
        ONGC,0,1,1,nothing
        UNDECIDED,0,1,1,unknown
