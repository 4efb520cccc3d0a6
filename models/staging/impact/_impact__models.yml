version: 2

anchors:
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &annual_cost {name: annual_cost, description: '{{ doc("annual_cost") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &population_id {name: population_id, description: '{{ doc("core_population_id") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &share {name: share, description: The fraction of the effect that has arrived.}
  - &year {name: year, description: '{{ doc("year") }}'}
  - &years {name: years, description: Years since the fall. The year in which it is made is 1.}

models:
  - name: stg_impact__costs
    description: One row per selected scenario, disease, payer, sex and age group.
    columns: [*scenario_id, *disease, *payer, *sex, *age_group, *annual_cost, *currency, *price_year, *seed_line,
      *precedence, *result_price_year, *price_factor]

  - name: stg_impact__groups
    description: One row per selected scenario, area, sex and age group.
    columns: [*scenario_id, *population_id, *parameter_set, *area, *sex, *age_group, *persons]

  - name: stg_impact__lag_curves
    description: One row per parameter set, risk factor, disease and point of the curve.
    columns: [*parameter_set, *risk_factor, *disease, *years, *share, *curve_key]

  - name: stg_impact__years
    description: One row per selected scenario and year.
    columns: [*scenario_id, *year]
