version: 2

exposures:
  - name: report
    label: The report and the workbook
    type: application
    description: The page that rhs report writes, and the workbook of rhs export.
    owner: {name: RHS maintainers}
    depends_on:
      - ref('dim_area')
      - ref('dim_disease')
      - ref('dim_risk_factor')
      - ref('dim_scenario')
      - ref('fct_illness_cost')
      - ref('fct_illness_cost_predictions')
      - ref('fct_illness_cost_transferred')
      - ref('fct_illness_cost_warnings')
      - ref('fct_impact')
      - ref('fct_impact_attributable')
      - ref('fct_impact_break_even')
      - ref('fct_impact_cash_flows')
      - ref('fct_impact_intervals')
      - ref('fct_impact_joint')
      - ref('fct_impact_per_point')
      - ref('fct_impact_returns')
      - ref('fct_impact_summary')
      - ref('fct_impact_targets')
      - ref('fct_impact_tornado')
      - ref('fct_impact_uncertainty_warnings')
      - ref('fct_impact_varied_parameters')
      - ref('fct_impact_warnings')
      - ref('fct_injury_costs')
      - ref('fct_life_extension')
      - ref('fct_life_extension_intervals')
      - ref('fct_life_extension_periods')
      - ref('fct_life_extension_start_ages')
      - ref('fct_life_extension_varied_parameters')
      - ref('fct_life_extension_warnings')
      - ref('fct_metabolic_acceptability')
      - ref('fct_metabolic_cost_effectiveness')
      - ref('fct_metabolic_costs')
      - ref('fct_metabolic_events')
      - ref('fct_metabolic_incremental_costs')
      - ref('fct_metabolic_intervals')
      - ref('fct_metabolic_microsimulation')
      - ref('fct_metabolic_outcomes')
      - ref('fct_metabolic_plane')
      - ref('fct_metabolic_sensitivity')
      - ref('fct_metabolic_tornado')
      - ref('fct_metabolic_trace')
      - ref('fct_metabolic_varied_parameters')
      - ref('fct_metabolic_warnings')
      - ref('fct_scenario_inputs')

  - name: business_intelligence
    label: BI tools
    type: dashboard
    description: Power BI, Tableau and others, which read the schema marts of rhs.duckdb. See docs/bi.md.
    owner: {name: RHS maintainers}
    depends_on:
      - ref('dim_scenario')
      - ref('dim_area')
      - ref('dim_disease')
      - ref('dim_risk_factor')
      - ref('dim_age_group')
      - ref('fct_impact')
      - ref('fct_impact_summary')
      - ref('fct_impact_attributable')
      - ref('fct_impact_per_point')
      - ref('fct_impact_cash_flows')
      - ref('fct_impact_intervals')
      - ref('fct_metabolic_outcomes')
      - ref('fct_metabolic_costs')
      - ref('fct_metabolic_cost_effectiveness')
      - ref('fct_life_extension')
      - ref('fct_illness_cost')
