version: 2

# dim_scenario is built last, so an exposure that has it has every mart.
exposures:
  - name: report
    label: The report and the workbook
    type: application
    description: The page that rhs report writes, and the workbook of rhs export.
    owner: {name: RHS maintainers}
    depends_on:
      - ref('dim_disease')
      - ref('dim_risk_factor')
      - ref('dim_scenario')
      - ref('fct_scenario_inputs')

  - name: business_intelligence
    label: BI tools
    type: dashboard
    description: Power BI, Tableau and others, which read the schemas bi and marts of rhs.duckdb. See docs/how-to/bi-tools.md.
    owner: {name: RHS maintainers}
    depends_on:
      - ref('bi_cases')
      - ref('bi_health')
      - ref('bi_money')
      - ref('bi_production')
      - ref('dim_age_group')
      - ref('dim_disease')
      - ref('dim_risk_factor')
      - ref('dim_scenario')
