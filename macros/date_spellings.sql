{# An input's rows. Each of these columns is there as it was written, and as the date `typed_<column>`. #}
{% macro input_with_dates(name, columns) -%}
    with written as (
        {{ exdate.input_table(name) }}
    ),

    dates as (
        {{ exdate.date_spellings(name, columns) }}
    )

    select
        written.*
        {%- for column in columns.split() %},
        {% if column == 'position_date' and 'expiry_date' in columns.split() -%}
        -- Beside an expiry of 02/28/2019, 02/01/2019 is not the second of January.
        case
            when of_expiry_date.is_month_first and of_position_date.could_be_month_first then null
            else of_position_date.calendar_date
        end
        {%- else %}of_{{ column }}.calendar_date{% endif %} as typed_{{ column }}
        {%- endfor %}
    from written
    {%- for column in columns.split() %}
    left join dates as of_{{ column }} on written.{{ adapter.quote(column) }} = of_{{ column }}.spelling
    {%- endfor %}
{%- endmacro %}

{# A million rows hold a handful of date spellings, so each is read once and joined back. #}
{% macro date_spellings(name, columns) -%}
    {%- set year_first = '^((?:19|20)[0-9]{2}) ?([a-z]+|[0-9]{2}|[0-9] ) ?([0-9]{1,2})$' -%}
    {%- set day_first = '^([0-9]{1,2}) ?([a-z]+| [0-9]{1,2} ) ?([0-9]{2}|[0-9]{4})$' -%}
    {%- set month_named_first = '^([a-z]+) ([0-9]{1,2}) ([0-9]{4})$' -%}
    {%- if execute and not exdate.input(name).cells -%}
        {{ return(
            'select cast(null as string) as spelling, cast(null as date) as calendar_date, '
            ~ 'false as is_month_first, false as could_be_month_first where false'
        ) }}
    {%- endif -%}
    with spellings as (
        select distinct {{ exdate.trimmed('written') }} as spelling
        from (
            {%- for column in columns.split() %}
            select distinct {{ adapter.quote(column) }} as written
            from ({{ exdate.input_text(name, [column]) }}) as input_rows
            {{ 'union all' if not loop.last }}
            {%- endfor %}
        ) as written_dates
    ),

    -- Drop a weekday, a midnight time and "st" or "th"; part what is left with single spaces.
    words as (
        select
            spelling,
            {{ exdate.replace_all(
                exdate.replace_all(
                    'lower(spelling)',
                    '^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |[t ](0?0:00(:00([.]0+)?)?(z|[+]00(:?00)?|[+]05:?30)?|12:00(:00)? ?am)$'
                ),
                '(st|nd|rd|th)?[-/., \\x{a0}]+', ' '
            ) }} as words
        from spellings
    ),

    arranged as (
        select
            spelling,
            case
                when {{ exdate.matches('words', '^[0-9]{4}(19|20)[0-9]{2}$') }}
                    then concat_ws(' ', substr(words, 1, 2), substr(words, 3, 2), substr(words, 5, 4))
                when {{ exdate.matches('words', '^[0-9]{1,7}$') }} then null
                {%- for pattern, order in [(year_first, (3, 2, 1)), (day_first, (1, 2, 3)), (month_named_first, (2, 1, 3))] %}
                when {{ exdate.matches('words', pattern) }}
                    then concat_ws(' '{% for part in order %}, trim(regexp_extract(words, '{{ pattern }}', {{ part }})){% endfor %})
                {%- endfor %}
            end as day_month_year
        from words
    ),

    parts as (
        select
            spelling,
            split_part(day_month_year, ' ', 1) as day_part,
            case
                {%- for month in 'jan(uary)? feb(ruary)? mar(ch)? apr(il)? may june? july? aug(u|ust)? sep(t|tember)? oct(ober)? nov(ember)? dec(ember)?'.split() %}
                when {{ exdate.matches('day_month_year', ' ' ~ month ~ ' ') }} then '{{ loop.index }}'
                {%- endfor %}
                else split_part(day_month_year, ' ', 2)
            end as month_part,
            lpad(split_part(day_month_year, ' ', 3), 4, '20') as year_part
        from arranged
    )

    select
        spelling,
        case
            when year_part between '1990' and '2099'
                then try_cast(concat_ws('-', year_part, month_part, day_part) as date)
        end as calendar_date,
        try_cast(month_part as int) between 13 and 31 and try_cast(day_part as int) <= 12
            as is_month_first,
        {{ exdate.matches('spelling', '^(0?[1-9]|1[0-2])[-/. ]+[0-9]{1,2}[-/. ]') }}
            as could_be_month_first
    from parts
{%- endmacro %}
