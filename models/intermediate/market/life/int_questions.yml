models:
  - name: int_questions
    description: >-
      One row for each symbol and day after which it is not known what became of its contracts.
    data_tests:
      - exdate.unique_key:
          name: int_questions_key
          arguments:
            columns: [session_date, symbol]

unit_tests:
  - name: what_cannot_be_worked_out_stays_a_question
    model: int_questions
    given:
      - input: ref('exdate', 'int_symbol_days')
        format: csv
        rows: |
          session_date,symbol,origin,source_file,next_session,next_day,last_day,is_consecutive,has_witness,are_both_whole,has_moved,pairs,misses,vanished
          2025-02-06,EXPLAINED,bhavcopy,a,2025-02-07,2025-02-07,2025-04-24,true,true,true,true,9,9,0
          2025-02-06,MOVED,bhavcopy,a,2025-02-07,2025-02-07,2025-04-24,true,true,true,true,9,9,0
          2025-02-06,STAYED,bhavcopy,a,2025-02-07,2025-02-07,2025-04-24,true,true,true,false,9,0,0
          2025-02-06,UNDECIDED,bhavcopy,b,2025-02-07,,2025-04-24,false,false,false,false,,,0
          2025-02-06,MERGED,bhavcopy,a,2025-02-07,,2025-04-24,false,false,false,false,,,9
          2025-02-05,SKIPPED,bhavcopy,c,2025-02-06,2025-02-10,2025-04-24,false,false,true,true,9,9,0
      - input: ref('exdate', 'int_actions')
        format: csv
        rows: |
          offer_id,symbol,last_cum_date,effect
          1,SKIPPED,2025-02-06,adjusts
      - input: ref('exdate', 'int_events')
        format: csv
        rows: |
          symbol,last_cum_date,effect
          EXPLAINED,2025-02-06,adjusts
          STAYED,2025-02-06,unknown
          UNDECIDED,2025-02-06,unknown
    expect:
      format: csv
      rows: |
        symbol,question,valid_to
        MOVED,moved,2025-02-06
        UNDECIDED,undecided,2025-02-06
        MERGED,vanished,2025-02-06
        SKIPPED,last cum date missing,2025-02-09
