macros:
  - name: dealt_shares
    description: Shares bought less shares sold, for each way in which the positions write them.
  - name: name_letters
    description: A contract's name without its spaces and punctuation.
  - name: index_pattern
    description: A regular expression for the symbol of an index.
  - name: brokers_files
    description: A query for the files of positions that the loader read by their headings.
