version: 2

anchors:
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &annual_cost {name: annual_cost, description: '{{ doc("annual_cost") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: stg_impact__costs
    description: One row per selected scenario, disease, payer, sex and age group.
    columns: [*scenario_id, *disease, *payer, *sex, *age_group, *annual_cost, *currency, *price_year, *seed_line,
      *precedence, *result_price_year, *price_factor]

  - name: stg_impact__years
    description: One row per selected scenario and year.
    columns: [*scenario_id, *year]
