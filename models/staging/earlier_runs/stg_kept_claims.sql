with kept as (
    {{ exdate.earlier_rows('kept_claims', 'source ' ~ exdate.claim_columns() | join(' ')) }}
)

select * from kept
union all
select * from {{ ref('exdate', 'stg_format_3_claims') }}
where not exists (select 1 from kept)
