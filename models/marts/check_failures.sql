{% for subject in ['totals', 'position_figures', 'keys'] %}
    select * from {{ ref('exdate', 'audit_' ~ subject) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
