models:
  - name: check_open_questions
    description: Actions that no source settles, each with the download or the row that would.
