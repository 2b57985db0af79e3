models:
  - name: stg_contract_master
    description: >-
      One row for each stock contract of a master, in rupees and dates, with the session that the
      file lists.
    data_tests:
      - exdate.unique_key:
          name: stg_contract_master_key
          arguments:
            columns: [source_file, source_line]
