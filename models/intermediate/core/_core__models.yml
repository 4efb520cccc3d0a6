version: 2

anchors:
  - &analysis {name: analysis, description: '{{ doc("analysis") }}'}
  - &budget {name: budget, description: '{{ doc("budget") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &combine_risk_factors {name: combine_risk_factors, description: '{{ doc("combine_risk_factors") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &description {name: description, description: '{{ doc("description") }}'}
  - &description_sv {name: description_sv, description: '{{ doc("description_sv") }}'}
  - &draws {name: draws, description: '{{ doc("draws") }}'}
  - &first_year {name: first_year, description: '{{ doc("first_year") }}'}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &individuals {name: individuals, description: '{{ doc("individuals") }}'}
  - &input_fingerprint {name: input_fingerprint, description: '{{ doc("input_fingerprint") }}'}
  - &input_table {name: input_table, description: '{{ doc("input_table") }}'}
  - &is_illustrative {name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_selected {name: is_selected, description: '{{ doc("is_selected") }}'}
  - &last_year {name: last_year, description: '{{ doc("last_year") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &model {name: model, description: '{{ doc("model") }}'}
  - &one_way {name: one_way, description: '{{ doc("one_way") }}'}
  - &one_way_range {name: one_way_range, description: '{{ doc("one_way_range") }}'}
  - &owner {name: owner, description: The owner's name.}
  - &owner_kind {name: owner_kind,
      description: "What owns the row: a scenario_id, population_id, parameter_set or model, or prices."}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &population_id {name: population_id, description: '{{ doc("core_population_id") }}'}
  - &price_year {name: price_year, description: '{{ doc("core_price_year") }}'}
  - &random_seed {name: random_seed, description: '{{ doc("random_seed") }}'}
  - &restated_fingerprint {name: restated_fingerprint,
      description: "The same digest with the price index counted, for a build that restates its costs."}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &row_key {name: row_key, description: '{{ doc("row_key") }}'}
  - &row_values {name: row_values, description: '{{ doc("row_values") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sickness_insurance_end_age {name: sickness_insurance_end_age,
      description: '{{ doc("sickness_insurance_end_age") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}

models:
  - name: int_core__checked_scenarios
    description: One row per scenario that this build writes to the marts.
    columns: [*scenario_id, *model, *parameter_set, *population_id, *first_year, *last_year, *risk_lag,
      *sickness_insurance_end_age, *price_year, *cost_discount_rate, *health_discount_rate, *draws, *random_seed,
      *one_way, *one_way_range, *combine_risk_factors, *budget, *individuals, *is_illustrative, *description,
      *description_sv, *is_selected, *seed_line]

  - name: int_core__faults
    description: One row per fault in how scenarios and parameter sets fit together.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__fingerprints
    description: One row per scenario in the seeds.
    columns: [*scenario_id, *input_fingerprint, *restated_fingerprint]

  - name: int_core__input_owners
    description: One row per scenario and owner of its inputs.
    columns: [*scenario_id, *owner_kind, *owner, *depth, *analysis]

  - name: int_core__input_rows
    description: One row per owner and input row.
    columns: [*owner_kind, *owner, *input_table, *row_key, *row_values, *source_id]

  - name: int_core__seed_faults
    description: One row per broken rule of a seed's YAML entry. Empty when the seeds are sound.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]
