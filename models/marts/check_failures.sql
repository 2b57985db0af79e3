{% for subject in ['positions_accounted_for', 'position_figures', 'keys', 'member_files'] %}
    select * from {{ ref('exdate', 'audit_' ~ subject) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
