{% for subject in ['totals', 'position_figures', 'keys', 'actions'] %}
    select * from {{ ref('exdate', 'audit_' ~ subject) }}
    {{ 'union distinct' if not loop.last }}
{% endfor %}
