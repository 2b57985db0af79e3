models:
  - name: check_input_files
    description: What the loader found, rows that went missing, and files of another market or day.
