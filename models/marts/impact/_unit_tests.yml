version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: impact_fraction_for_harmful_protective_lagged_and_wholly_attributable_risks
    description: Tests every step from the reduction on.
    model: fct_impact
    given:
      - input: ref('int_impact__areas')
        format: sql
        rows: select 's' as scenario_id, 'n' as area, '' as target_area, 1 as shared_id
      - input: ref('int_impact__falls')
        format: sql
        rows: |
          select *, 's' as scenario_id, '' as target_area, 'male' as sex, 'a' as age_group, 0 as curve_key, 5 as year
          from (values ('half', 0.25, 0), ('all', -0.25, 0.5), ('none', 0, 0))
            as given (risk_factor, fixed_fall, proportional_share)
      - input: ref('int_impact__cells')
        format: sql
        rows: |
          select
            *, 1 as shared_id, 'n' as area, 'male' as sex, 'a' as age_group, 0 as curve_key, 64 as persons,
            cast(0.25 as double) as incidence_rate, 100 as medical_cost, 10 as municipal_cost,
            2 as sickness_insurance_cost, 0.75 as qaly_weight, 0.5 as daly_weight, 'SEK' as currency, 2012 as price_year,
            0 as former_excess_risk
          from (values
            ('half', 0.5, 'harmful', 'none', 3, false, 0.5),
            ('half', 0.5, 'lagged', 'linear', 5, false, 0.5),
            ('half', 0.5, 'wholly', 'linear', 1, true, 0),
            ('all', 1, 'protective', 'none', 0.5, false, 1),
            ('none', 0, 'unexposed', 'none', 1, true, 1)
          ) as given (
            risk_factor, current_prevalence, disease, risk_lag, relative_risk, wholly_attributable, insured_share
          )
    expect:
      format: csv
      rows: |
        disease,impact_fraction,cases_avoided,sickness_insurance_saved,total_cost_saved,qalys_gained,dalys_averted
        harmful,0.25,4,4,444,1,2
        lagged,0.25,4,4,444,1,2
        wholly,0.5,8,0,880,2,4
        protective,-0.25,-4,-8,-448,-1,-2
        unexposed,0,0,0,0,0,0
