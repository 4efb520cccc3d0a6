-- The rows of lag_curves.csv that each parameter set sees. Two sets' rows never mix in one curve.
{{ config(tags=['exposures']) }}

select
    parameter_set,
    risk_factor,
    disease,
    years,
    share,
    seed_line,
    min(seed_line) over (partition by parameter_set, risk_factor, disease) as curve_key
from ({{ inherited_series('lag_curves') }}) as curves
