models:
  - name: preview_problems
    description: One row for each problem of a preview that is no action's open question.
