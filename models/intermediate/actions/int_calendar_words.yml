models:
  - name: int_calendar_words
    description: One row for each thing that a source says of a day.
