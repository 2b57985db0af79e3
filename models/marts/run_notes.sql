{{ exdate.problems_of_run('note') }}
