select * from read_csv('{{ var("downloads") }}/CF-CA-equities*.csv')
