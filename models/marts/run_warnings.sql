{{ exdate.problems_of_run('warning') }}
