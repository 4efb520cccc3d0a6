-- The rows of lag_curves.csv that each parameter set sees. Two sets' rows never mix in one curve.
with inherited as (
    {{ inherited_rows('lag_curves') }}
),

candidates as (
    select
        *,
        min(depth) over (partition by parameter_set, risk_factor, disease) as nearest_depth
    from inherited
)

select
    parameter_set,
    risk_factor,
    disease,
    years,
    share,
    min(seed_line) over (partition by parameter_set, risk_factor, disease) as curve_key
from candidates
where depth = nearest_depth
