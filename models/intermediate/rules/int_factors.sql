-- A bonus and a split on one ex-date multiply. The factor goes to six decimals, half up, before
-- it is used. Rights mixed with either need a published factor.
-- POWERGRID, 1 for 3: 4 / 3 = 1.333333.
with fractions as (
    select
        offers.*,
    {% for part in ['numerator', 'denominator'] %}
        case
            when offers.has_rights and (offers.has_bonus or offers.has_split) then null
            when offers.has_rights then rights.factor_{{ part }}
            when not offers.has_split then bonuses.factor_{{ part }}
            when not offers.has_bonus then splits.factor_{{ part }}
            else bonuses.factor_{{ part }} * splits.factor_{{ part }}
        end as {{ part }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('exdate', 'int_offers') }} as offers
    left join {{ ref('exdate', 'int_bonuses') }} as bonuses
        on offers.offer_id = bonuses.offer_id
    left join {{ ref('exdate', 'int_splits') }} as splits
        on offers.offer_id = splits.offer_id
    left join {{ ref('exdate', 'int_rights') }} as rights
        on offers.offer_id = rights.offer_id
    where offers.takes_factor
),

rounded as (
    select
        *,
        -- The bounds keep every later product inside its type.
        numerator <= 10000 * denominator and denominator <= 10000 * numerator as is_in_range,
        case
            when numerator <= 10000 * denominator and denominator <= 10000 * numerator
                then {{ exdate.nearest('numerator * 1000000', 'denominator') }}
        end as factor_millionths
    from fractions
)

select
    offer_id,
    symbol,
    ex_date,
    is_in_range,
    {{ exdate.from_millionths('factor_millionths') }} as computed_factor,
    case
        when not has_rights then 'divide'
        when not has_bonus and not has_split then 'multiply'
        -- Rights with a bonus or split lower the price, so the factor's size shows which is meant.
        when published_factor < 1 and coalesce(new_face_value < old_face_value, true)
            then 'multiply'
        else 'divide'
    end as factor_use
from rounded
