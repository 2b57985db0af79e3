with actions as (
    select
        *,
        {{ exdate.replace_all('symbol', '[^A-Z0-9]') }} as letters
    from {{ ref('exdate', 'int_action_results') }}
    where not is_none and (position_date is not null or source = 'typed')
),

pairs as (
    select
        actions.*,
        held.symbol as held_symbol,
        {{ exdate.replace_all('held.symbol', '[^A-Z0-9]') }} as held_letters,
        held.source_file || ' has ' || held.symbol || ' on ' || held.position_date
        || ', and the action is on ' || actions.symbol || '.' as both_symbols
    from actions
    inner join {{ ref('exdate', 'int_held_symbols') }} as held
        on actions.position_date = held.position_date
    where actions.symbol != held.symbol and held.is_open
),

-- A symbol that the exchange itself names is no slip of the hand, however like another it is.
real_symbols as (
    select symbol from {{ ref('exdate', 'stg_contracts') }}
    where is_listing
    union distinct
    select symbol from {{ ref('exdate', 'stg_corporate_actions') }}
    where is_listed
)

-- "M & M" or BAJAJAUTO would otherwise pass as a symbol that no action touches.
select
    {{ exdate.problem(
        'look_alike_symbol', 'symbol', detail='both_symbols',
        at_most='case when ' ~ exdate.is_safe_in_file_name('held_symbol') ~ " then 'warning' end"
    ) }}
from pairs
where letters = held_letters

union all

select {{ exdate.problem('near_miss_symbol', 'symbol', detail='both_symbols') }}
from pairs
where
    source = 'typed' and not is_held and positions = 0 and letters != held_letters
    and not exists (
        select 1 from real_symbols
        where real_symbols.symbol = pairs.symbol
    )
    and (
        -- One letter off; two in a long symbol, or swapped; or cut short or added to.
        (
            levenshtein(letters, held_letters) = 1
            and greatest(length(letters), length(held_letters)) > 2
        )
        or (levenshtein(letters, held_letters) = 2 and (length(held_letters) >= 8 or (
            length(letters) = length(held_letters)
            and translate(letters, held_letters, '') = ''
            and translate(held_letters, letters, '') = ''
        )))
        or (length(held_letters) >= 4 and instr(letters, held_letters) = 1)
        or (length(letters) >= 5 and instr(held_letters, letters) = 1)
    )

union all

select {{ exdate.problem('unsafe_file_name', 'symbol') }}
from actions
where source = 'typed' and not {{ exdate.is_safe_in_file_name('symbol') }}
