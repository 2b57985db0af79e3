{{ config(
    severity='error' if var('exdate_strict', false) | string | lower in ['true', 'yes', '1'] else 'warn'
) }}

-- A warning stops nothing from being published, so this test comes after the build's last model.
-- depends_on: {{ ref('exdate', 'runs') }}
select * from {{ ref('exdate', 'input_problems') }}
where severity = 'warning'
