version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
unit_tests:
  - name: impact_fraction_for_harmful_protective_lagged_and_wholly_attributable_risks
    description: Tests impact_fraction, lagged_relative_risk and case_effects.
    model: fct_impact
    given:
      - input: ref('int_core__checked_scenarios')
        rows: [{scenario_id: s, model: impact}]
      - input: ref('int_impact__lagged_paths')
        format: csv
        rows: |
          curve_key,scenario_id,area,risk_factor,sex,age_group,year,persons,current_prevalence,prevalence_fall
          0,s,n,half,male,a,5,64,0.5,0.25
          0,s,n,all,male,a,5,64,1,0.25
          0,s,n,none,male,a,5,64,0,0
      - input: ref('int_impact__incidence')
        rows: [{incidence_key: 1, area: n, incidence_rate: 0.25}]
      - input: ref('int_impact__diseases')
        format: csv
        rows: |
          curve_key,scenario_id,risk_factor,disease,sex,age_group,incidence_key,risk_lag,relative_risk,wholly_attributable,medical_cost,municipal_cost,sickness_insurance_cost,insured_share,qaly_weight,daly_weight
          0,s,half,harmful,male,a,1,none,3,false,100,10,2,0.5,0.75,0.5
          0,s,half,lagged,male,a,1,linear,5,false,100,10,2,0.5,0.75,0.5
          0,s,half,wholly,male,a,1,linear,,true,100,10,2,0,0.75,0.5
          0,s,all,protective,male,a,1,none,0.5,false,100,10,2,1,0.75,0.5
          0,s,none,unexposed,male,a,1,none,,true,100,10,2,1,0.75,0.5
    expect:
      format: csv
      rows: |
        disease,impact_fraction,cases_avoided,sickness_insurance_saved,total_cost_saved,qalys_gained,dalys_averted
        harmful,0.25,4,4,444,1,2
        lagged,0.25,4,4,444,1,2
        wholly,0.5,8,0,880,2,4
        protective,-0.25,-4,-8,-448,-1,-2
        unexposed,0,0,0,0,0,0
