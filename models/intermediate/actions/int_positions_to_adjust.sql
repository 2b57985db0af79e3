{{ config(meta={'is_view': true}) }}

select
    positions.source_file,
    positions.source_line,
    {% for column in exdate.position_key() %}
        positions.{{ column }},
    {% endfor %}
    positions.member_type,
    positions.settlement_type,
    positions.long_quantity,
    positions.short_quantity,
    positions.average_price,
    contracts.ex_date,
    contracts.fate
from {{ ref('exdate', 'stg_positions') }} as positions
inner join {{ ref('exdate', 'int_contracts_to_adjust') }} as contracts
    on
        positions.position_date = contracts.position_date
        and positions.symbol = contracts.symbol
        and positions.instrument = contracts.instrument
        and positions.expiry_date = contracts.expiry_date
        and positions.strike_price = contracts.strike_price
        and positions.option_type = contracts.option_type
where not positions.is_nil and contracts.fate in ('carried', 'ends', 'expires', 'expires_early')
