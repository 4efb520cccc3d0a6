version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: impact_fraction_for_harmful_protective_lagged_and_wholly_attributable_risks
    description: Tests every step of the model but the lag curves.
    model: fct_impact
    given:
      - input: ref('int_core__checked_scenarios')
        format: sql
        rows: select 's' as scenario_id, 'impact' as model
      - input: ref('int_impact__target_years')
        format: sql
        rows: |
          select
            *, 's' as scenario_id, 'n' as area, 'male' as sex, 'a' as age_group, 64 as persons,
            5 as fall_year, 0 as from_year, 0 as from_fall, 10 as to_year
          from (values ('half', 0.5, 0.5), ('all', 1, 0.5), ('none', 0, 0))
            as given (risk_factor, current_prevalence, to_fall)
      - input: ref('int_impact__lag_weights')
        format: sql
        rows: select 'other' as scenario_id, 'r' as risk_factor, 0 as curve_key, 1 as fall_year, 1 as year, 1 as added_share
      - input: ref('int_impact__incidence')
        format: sql
        rows: select 1 as incidence_key, 'n' as area, cast(0.25 as double) as incidence_rate
      - input: ref('int_impact__diseases')
        format: sql
        rows: |
          select
            *, 0 as curve_key, 's' as scenario_id, 'male' as sex, 'a' as age_group, 1 as incidence_key,
            100 as medical_cost, 10 as municipal_cost, 2 as sickness_insurance_cost,
            0.75 as qaly_weight, 0.5 as daly_weight, 'SEK' as currency, 2012 as price_year
          from (values
            ('half', 'harmful', 'none', 3, false, 0.5),
            ('half', 'lagged', 'linear', 5, false, 0.5),
            ('half', 'wholly', 'linear', null, true, 0),
            ('all', 'protective', 'none', 0.5, false, 1),
            ('none', 'unexposed', 'none', null, true, 1)
          ) as given (risk_factor, disease, risk_lag, relative_risk, wholly_attributable, insured_share)
    expect:
      format: csv
      rows: |
        disease,impact_fraction,cases_avoided,sickness_insurance_saved,total_cost_saved,qalys_gained,dalys_averted
        harmful,0.25,4,4,444,1,2
        lagged,0.25,4,4,444,1,2
        wholly,0.5,8,0,880,2,4
        protective,-0.25,-4,-8,-448,-1,-2
        unexposed,0,0,0,0,0,0
