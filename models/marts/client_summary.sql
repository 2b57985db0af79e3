select
    position_date,
    symbol,
    ex_date,
    clearing_member,
    trading_member,
    client_code,
    count(*) as positions,
    {% for column in [
        'long_quantity', 'short_quantity', 'adjusted_long_quantity', 'adjusted_short_quantity'
    ] %}
        cast(sum({{ column }}) as bigint) as {{ column }},
    {% endfor %}
    cast(sum(rounding_residue) as decimal(28, 2)) as rounding_residue,
    cast(sum(intrinsic_residue) as decimal(28, 2)) as intrinsic_residue,
    count(*) filter (where instrument = 'OPTSTK' and intrinsic_residue is null) as unpriced_options
from {{ exdate.name_in_view(ref('exdate', 'adjusted_positions')) }}
group by position_date, symbol, ex_date, clearing_member, trading_member, client_code
