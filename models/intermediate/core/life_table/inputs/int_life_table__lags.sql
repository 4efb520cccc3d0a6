-- The lag curves: the share of a reduction's full effect that arrives in its first year, its second, and so on.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

stated as (
    select
        *,
        1e0 as lag_factor
    from ({{ lag_points('scenarios') }}) as curves
    inner join (
        select distinct
            scenario_id,
            risk_factor,
            curve_key,
            case when curve_key != 0 then disease end as disease
        from {{ ref('int_core__risks') }}
        where is_targeted
    ) as used using (scenario_id, risk_factor, curve_key)
),

points as (
    select
        inputs_id,
        risk_factor,
        curve_key,
        years * lag_factor as years,
        share
    from ({{ with_varied_values('stated', ['risk_factor', 'curve_key', 'years', 'share'], {
        'lag_factor': (run_value_id('lag', ['risk_factor', 'disease']), 1e-9, 1e9),
    }) }}) as varied
),

lags as (
    select * from ({{ added_shares('points', ['inputs_id', 'risk_factor', 'curve_key']) }}) as shares
    where added_share != 0
)

{{ keyed_by_content('lags', 'lags') }}
