{% test unique_key(model, columns) %}
{#- dbt finds a test's model by its bare name, and a host's model of that name first. -#}
{%- if project_name != 'exdate' and context.model.package_name == 'exdate' %}{{ config(enabled=false) }}{% endif %}
select {{ columns | join(', ') }}, count(*) as copies
from {{ model }}
group by {{ columns | join(', ') }}
having count(*) > 1
{% endtest %}
