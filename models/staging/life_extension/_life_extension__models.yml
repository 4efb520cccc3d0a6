version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &annual_cost {name: annual_cost, description: '{{ doc("annual_cost") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &death_probability {name: death_probability, description: "Probability of death in the period, without prevention."}
  - &hazard_ratio {name: hazard_ratio, description: The hazard of death with prevention over the hazard without.}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &period {name: period, description: '{{ doc("period") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &relative_morbidity_cost {name: relative_morbidity_cost, description: '{{ doc("relative_morbidity_cost") }}'}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &weibull_shape {name: weibull_shape, description: The shape of the Weibull survival function.}

models:
  - name: stg_life_extension__periods
    description: One row per selected scenario and period.
    columns: [*scenario_id, *period, *age, *death_probability, *annual_cost, *relative_morbidity_cost, *hazard_ratio,
      *weibull_shape, *cost_discount_rate, *health_discount_rate, *programme_cost, *currency, *price_year, *seed_line,
      *result_price_year, *price_factor]
