-- A table or a seed has had no loader, so its headings and its loading are checked here.
with found as (
    {{ exdate.input_problems() }}
)

select distinct
    {{ exdate.problem(
        code_from='code', field_from='field', value='value', detail='detail',
        source_line='null', symbol='null', position_date='null', ex_date='null'
    ) }}
from found
