select * from read_csv('{{ var("downloads") }}/BhavCopy_NSE_FO_*.csv')
