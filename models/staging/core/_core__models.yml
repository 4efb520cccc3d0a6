version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &ancestor {name: ancestor, description: A set that supplies rows to the parameter set.}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &assumption {name: assumption, description: '{{ doc("assumption") }}'}
  - &base_year {name: base_year, description: '{{ doc("base_year") }}'}
  - &budget {name: budget, description: '{{ doc("budget") }}'}
  - &combine_risk_factors {name: combine_risk_factors, description: '{{ doc("combine_risk_factors") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &cut_band {name: cut_band, description: A band of the population that lies only partly in the group.}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &description {name: description, description: '{{ doc("description") }}'}
  - &description_sv {name: description_sv, description: '{{ doc("description_sv") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &draw_age_step {name: draw_age_step, description: '{{ doc("draw_age_step") }}'}
  - &draws {name: draws, description: '{{ doc("draws") }}'}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &first_year {name: first_year, description: '{{ doc("first_year") }}'}
  - &has_prevalence {name: has_prevalence, description: True for a group of the population's prevalence.}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &individuals {name: individuals, description: '{{ doc("individuals") }}'}
  - &is_illustrative {name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_run {name: is_run, description: '{{ doc("is_run") }}'}
  - &is_selected {name: is_selected, description: '{{ doc("is_selected") }}'}
  - &last_age {name: last_age, description: '{{ doc("last_age") }}'}
  - &last_year {name: last_year, description: '{{ doc("last_year") }}'}
  - &main_id {name: main_id, description: '{{ doc("main_id") }}'}
  - &main_set {name: main_set, description: "The set itself, or the one that its assumption lies over."}
  - &model {name: model, description: '{{ doc("model") }}'}
  - &next_ancestor {name: next_ancestor, description: The set that the ancestor is based on.}
  - &one_way {name: one_way, description: '{{ doc("one_way") }}'}
  - &one_way_range {name: one_way_range, description: '{{ doc("one_way_range") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &population_id {name: population_id, description: '{{ doc("core_population_id") }}'}
  - &price_year {name: price_year, description: '{{ doc("core_price_year") }}'}
  - &random_seed {name: random_seed, description: '{{ doc("random_seed") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &share {name: share, description: The fraction of the effect that has arrived.}
  - &share_in_population_ages {name: share, description: The fraction of the band's people who have this age.}
  - &sickness_insurance_end_age {name: sickness_insurance_end_age,
      description: '{{ doc("sickness_insurance_end_age") }}'}
  - &threshold {name: threshold, description: '{{ doc("threshold") }}'}
  - &yearly_budget {name: yearly_budget, description: '{{ doc("plan_yearly_budget") }}'}
  - &years {name: years, description: Years since the reduction. The year in which it is made is 1.}

models:
  - name: stg_core__age_bands
    description: One row per population and band of ages.
    columns: [*population_id, *age_group, *first_age, *last_age, *has_prevalence]

  - name: stg_core__groups
    description: One row per selected scenario, area, sex and age group.
    columns: [*scenario_id, *population_id, *parameter_set, *area, *sex, *age_group, *persons, *cut_band]

  - name: stg_core__lag_curves
    description: One row per parameter set, risk factor, disease and point of the curve.
    columns: [*parameter_set, *risk_factor, *disease, *years, *share, *curve_key, *seed_line]

  - name: stg_core__parameter_lineage
    description: One row per parameter set and ancestor, itself included.
    columns: [*parameter_set, *ancestor, *next_ancestor, *depth, *main_set, *assumption]

  - name: stg_core__population_ages
    description: One row per population in use, sex, band and age in it.
    columns: [*population_id, *sex, *age_group, *first_age, *last_age, *age, *share_in_population_ages]

  - name: stg_core__scenarios
    description: One row per scenario, with the options of this build applied.
    columns: [*scenario_id, *model, *parameter_set, *population_id, *first_year, *last_year, *risk_lag,
      *sickness_insurance_end_age, *price_year, *cost_discount_rate, *health_discount_rate, *draws, *random_seed,
      *one_way, *one_way_range, *combine_risk_factors, *budget, *individuals, *is_illustrative, *description,
      *description_sv, *is_selected, *seed_line, *main_id, *assumption, *is_run, *base_year, *draw_age_step,
      *yearly_budget, *threshold]
