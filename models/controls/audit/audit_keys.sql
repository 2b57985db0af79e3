{{ config(materialized='ephemeral') }}

{% set key = exdate.position_key() %}

{% for results in ['int_adjusted_average_prices', 'int_closures'] %}
    select
        'no_key_doubled' as check_name,
        position_date,
        symbol,
        'client ' || client_code as subject
    from {{ ref('exdate', results) }}
    where
        {{ exdate.is_audited('position_date') }}
        and {{ exdate.key_hash(key) }} in (
            select {{ exdate.key_hash(key) }} from {{ ref('exdate', results) }}
            where {{ exdate.is_audited('position_date') }}
            group by all
            having count(*) > 1
        )
    group by {{ key | join(', ') }}
    having count(*) > 1

    union all
{% endfor %}

select
    'no_key_doubled' as check_name,
    max(position_date) as position_date,
    symbol,
    'ex-date ' || ex_date as subject
from {{ ref('exdate', 'int_action_record') }}
where exists (select 1 from {{ ref('exdate', 'audit_dates') }})
group by symbol, ex_date
having count(*) > 1

union all

select
    'no_key_doubled' as check_name,
    position_date,
    max(symbol) as symbol,
    'file name ' || max(symbol || '_' || member_code) as subject
from {{ ref('exdate', 'int_member_summary') }}
where {{ exdate.is_audited('position_date') }}
group by position_date, member_role, symbol || '_' || member_code
having count(*) > 1
