-- As text, so that the client 00123 keeps its zeros.
select * from read_csv('{{ var("downloads") }}/positions.csv', all_varchar = true)
