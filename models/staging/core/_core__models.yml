version: 2

anchors:
  - &ancestor {name: ancestor, description: A set that supplies rows to the parameter set.}
  - &budget {name: budget, description: '{{ doc("budget") }}'}
  - &combine_risk_factors {name: combine_risk_factors, description: '{{ doc("combine_risk_factors") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &description {name: description, description: '{{ doc("description") }}'}
  - &description_sv {name: description_sv, description: '{{ doc("description_sv") }}'}
  - &draws {name: draws, description: '{{ doc("draws") }}'}
  - &first_year {name: first_year, description: '{{ doc("first_year") }}'}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &individuals {name: individuals, description: '{{ doc("individuals") }}'}
  - &is_illustrative {name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_selected {name: is_selected, description: '{{ doc("is_selected") }}'}
  - &last_year {name: last_year, description: '{{ doc("last_year") }}'}
  - &model {name: model, description: '{{ doc("model") }}'}
  - &next_ancestor {name: next_ancestor, description: The set that the ancestor is based on.}
  - &one_way {name: one_way, description: '{{ doc("one_way") }}'}
  - &one_way_range {name: one_way_range, description: '{{ doc("one_way_range") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &population_id {name: population_id, description: '{{ doc("core_population_id") }}'}
  - &price_year {name: price_year, description: '{{ doc("core_price_year") }}'}
  - &random_seed {name: random_seed, description: '{{ doc("random_seed") }}'}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sickness_insurance_end_age {name: sickness_insurance_end_age,
      description: '{{ doc("sickness_insurance_end_age") }}'}

models:
  - name: stg_core__parameter_lineage
    description: One row per parameter set and ancestor, itself included.
    columns: [*parameter_set, *ancestor, *next_ancestor, *depth]

  - name: stg_core__scenarios
    description: One row per scenario, with the options of this build applied.
    columns: [*scenario_id, *model, *parameter_set, *population_id, *first_year, *last_year, *risk_lag,
      *sickness_insurance_end_age, *price_year, *cost_discount_rate, *health_discount_rate, *draws, *random_seed,
      *one_way, *one_way_range, *combine_risk_factors, *budget, *individuals, *is_illustrative, *description,
      *description_sv, *is_selected, *seed_line]
