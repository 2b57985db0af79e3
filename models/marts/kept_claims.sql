select * from {{ ref('exdate', 'int_claims_to_keep') }}
where {{ exdate.gate_is_open() }}
