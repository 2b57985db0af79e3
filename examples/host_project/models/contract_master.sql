select * from read_csv('{{ var("downloads") }}/NSE_FO_contract_*.csv')
