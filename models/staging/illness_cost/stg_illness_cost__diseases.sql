-- Each scenario's diseases. One may be pooled from several columns of the claims.
select
    scenario_id,
    disease,
    bool_or(years_column is not null) as has_times,
    max(transfer_group) as transfer_group
from {{ ref('illness_cost_diseases') }}
group by scenario_id, disease
