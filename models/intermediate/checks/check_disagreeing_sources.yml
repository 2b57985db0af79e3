models:
  - name: check_disagreeing_sources
    description: A lower source that contradicts a higher one.
