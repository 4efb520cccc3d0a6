version: 2

anchors:
  - &affected {name: affected, description: '{{ doc("affected") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &analysis {name: analysis, description: '{{ doc("analysis") }}'}
  - &annual_cost {name: annual_cost, description: '{{ doc("annual_cost") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &area_in_target_falls {name: area, description: '{{ doc("area_or_all") }}'}
  - &assumption {name: assumption, description: '{{ doc("assumption") }}'}
  - &base_year {name: base_year, description: '{{ doc("base_year") }}'}
  - &budget {name: budget, description: '{{ doc("budget") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &combine_risk_factors {name: combine_risk_factors, description: '{{ doc("combine_risk_factors") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &current_prevalence {name: current_prevalence, description: '{{ doc("current_prevalence") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &description {name: description, description: '{{ doc("description") }}'}
  - &description_sv {name: description_sv, description: '{{ doc("description_sv") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &draw_age_step {name: draw_age_step, description: '{{ doc("draw_age_step") }}'}
  - &draws {name: draws, description: '{{ doc("draws") }}'}
  - &female_ages {name: female_ages, description: '{{ doc("female_ages") }}'}
  - &first_year {name: first_year, description: '{{ doc("first_year") }}'}
  - &former_excess_risk {name: former_excess_risk, description: '{{ doc("former_excess_risk") }}'}
  - &former_line {name: former_line, description: "The line of former_exposure.csv, where a former risk uses it."}
  - &former_prevalence {name: former_prevalence,
      description: The fraction of the group that had the risk factor and no longer does.}
  - &former_relative_risk {name: former_relative_risk,
      description: The relative risk of the formerly exposed. Empty where none is stated.}
  - &from_fall {name: from_fall, description: '{{ doc("from_fall") }}'}
  - &from_fixed {name: from_fixed,
      description: The part of the reduction at the line's start that does not depend on today's prevalence.}
  - &from_line {name: from_line, description: The line of targets.csv at which the straight line starts. Empty in year 0.}
  - &from_share {name: from_share, description: '{{ doc("from_share") }}'}
  - &from_year {name: from_year, description: '{{ doc("from_year") }}'}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &individuals {name: individuals, description: '{{ doc("individuals") }}'}
  - &inherited_by {name: inherited_by,
      description: "What a nearer set must have a row for to replace this one: its key, or its series."}
  - &input_fingerprint {name: input_fingerprint, description: '{{ doc("input_fingerprint") }}'}
  - &input_table {name: input_table, description: '{{ doc("input_table") }}'}
  - &is_illustrative {name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_last {name: is_last, description: '{{ doc("is_last") }}'}
  - &is_own {name: is_own, description: '{{ doc("is_own") }}'}
  - &is_run {name: is_run, description: '{{ doc("is_run") }}'}
  - &is_selected {name: is_selected, description: '{{ doc("is_selected") }}'}
  - &is_targeted {name: is_targeted, description: '{{ doc("is_targeted") }}'}
  - &is_uniform {name: is_uniform, description: '{{ doc("is_uniform") }}'}
  - &largest_fall {name: largest_fall, description: '{{ doc("largest_fall") }}'}
  - &last_year {name: last_year, description: '{{ doc("last_year") }}'}
  - &last_year_fall {name: last_year_fall, description: '{{ doc("last_year_fall") }}'}
  - &main_id {name: main_id, description: '{{ doc("main_id") }}'}
  - &male_ages {name: male_ages, description: '{{ doc("male_ages") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &message_in_cautions {name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {name: message_sv, description: '{{ doc("message_sv") }}'}
  - &model {name: model, description: '{{ doc("model") }}'}
  - &one_way {name: one_way, description: '{{ doc("one_way") }}'}
  - &one_way_range {name: one_way_range, description: '{{ doc("one_way_range") }}'}
  - &overall_line {name: overall_line, description: '{{ doc("overall_line") }}'}
  - &overall_prevalence {name: overall_prevalence, description: '{{ doc("overall_prevalence") }}'}
  - &owner {name: owner, description: The owner's name.}
  - &owner_kind {name: owner_kind,
      description: "What owns the row: a scenario_id, population_id, parameter_set or model, or prices or ages."}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &persons_in_target_falls {name: persons, description: '{{ doc("persons_in_targets") }}'}
  - &persons_moved {name: persons_moved, description: '{{ doc("persons_moved") }}'}
  - &population_id {name: population_id, description: '{{ doc("core_population_id") }}'}
  - &prevalence_line {name: prevalence_line, description: '{{ doc("prevalence_line") }}'}
  - &prevalence_today {name: prevalence_today, description: '{{ doc("prevalence_today") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("core_price_year") }}'}
  - &price_year_in_programme_costs {name: price_year, description: '{{ doc("price_year") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &random_seed {name: random_seed, description: '{{ doc("random_seed") }}'}
  - &reason {name: reason, description: '{{ doc("reason") }}'}
  - &relative_fall {name: relative_fall, description: '{{ doc("relative_fall") }}'}
  - &relative_risk {name: relative_risk, description: '{{ doc("relative_risk") }}'}
  - &restated_fingerprint {name: restated_fingerprint,
      description: "The same digest with the price index counted, for a build that restates its costs."}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &risk_line {name: risk_line, description: '{{ doc("risk_line") }}'}
  - &row_key {name: row_key, description: '{{ doc("row_key") }}'}
  - &row_values {name: row_values, description: '{{ doc("row_values") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_end_age {name: sickness_insurance_end_age,
      description: '{{ doc("sickness_insurance_end_age") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &start_year {name: start_year, description: '{{ doc("start_year") }}'}
  - &target_area {name: target_area, description: '{{ doc("target_area") }}'}
  - &target_fall {name: target_fall, description: '{{ doc("target_fall") }}'}
  - &target_year {name: target_year, description: '{{ doc("target_year") }}'}
  - &threshold {name: threshold, description: '{{ doc("threshold") }}'}
  - &to_fall {name: to_fall, description: '{{ doc("to_fall") }}'}
  - &to_fixed {name: to_fixed, description: That part at the line's end.}
  - &to_share {name: to_share, description: '{{ doc("to_share") }}'}
  - &to_year {name: to_year, description: '{{ doc("to_year") }}'}
  - &turns_back {name: turns_back, description: '{{ doc("turns_back") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &warning {name: warning, description: '{{ doc("warning") }}'}
  - &wholly_attributable {name: wholly_attributable, description: '{{ doc("wholly_attributable") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}
  - &yearly_budget {name: yearly_budget, description: '{{ doc("plan_yearly_budget") }}'}

models:
  - name: int_core__cautions
    description: One row per selected scenario and warning about its targets or prevalence.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message_in_cautions, *message_sv]

  - name: int_core__checked_scenarios
    description: One row per scenario that this build writes to the marts.
    columns: [*scenario_id, *model, *parameter_set, *population_id, *first_year, *last_year, *risk_lag,
      *sickness_insurance_end_age, *price_year, *cost_discount_rate, *health_discount_rate, *draws, *random_seed,
      *one_way, *one_way_range, *combine_risk_factors, *budget, *individuals, *is_illustrative, *description,
      *description_sv, *is_selected, *seed_line, *main_id, *assumption, *is_run, *base_year, *draw_age_step,
      *yearly_budget, *threshold]

  - name: int_core__exposures
    description: One row per selected scenario, area, risk factor, sex and age group.
    columns: [*scenario_id, *area, *risk_factor, *sex, *age_group, *persons, *is_targeted, *target_area,
      *current_prevalence, *prevalence_line, *overall_prevalence, *overall_line]

  - name: int_core__faults
    description: One row per fault in how scenarios and parameter sets fit together.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__fingerprints
    description: One row per scenario in the seeds.
    columns: [*scenario_id, *input_fingerprint, *restated_fingerprint]

  - name: int_core__former_faults
    description: One row per fault in former exposure and its risks.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__input_owners
    description: One row per scenario and owner of its inputs.
    columns: [*scenario_id, *owner_kind, *owner, *depth, *analysis]

  - name: int_core__input_rows
    description: One row per owner and input row.
    columns: [*owner_kind, *owner, *input_table, *row_key, *inherited_by, *row_values, *source_id]

  - name: int_core__population_faults
    description: One row per fault in the selected scenarios' populations and prevalence.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__programme_costs
    description: One row per selected scenario, risk factor, payer and span of years.
    columns: [*scenario_id, *risk_factor, *payer, *first_year, *last_year, *annual_cost, *currency,
      *price_year_in_programme_costs, *seed_line, *result_price_year, *price_factor]

  - name: int_core__programme_faults
    description: One row per fault in the selected scenarios' programme costs.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__risk_faults
    description: One row per fault in relative risks, lag curves and incidence.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__risks
    description: One row per selected scenario, risk factor, disease, sex and age group.
    columns: [*scenario_id, *risk_factor, *disease, *sex, *age_group, *parameter_set, *risk_lag, *curve_key,
      *relative_risk, *wholly_attributable, *risk_line, *is_targeted, *former_relative_risk, *former_prevalence,
      *former_excess_risk, *former_line]

  - name: int_core__seed_faults
    description: One row per broken rule of a seed's YAML entry. Empty when the seeds are sound.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__set_rows
    description: One row per selected scenario and row of its parameter sets that a run accounts for.
    columns: [*scenario_id, *parameter_set, *is_own, *seed, *seed_line, *disease, *reason]

  - name: int_core__setting_faults
    description: One row per fault in the selected scenarios' settings and areas.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__spending
    description: One row per programme cost, year and effect that is set against it.
    columns: [*scenario_id, *risk_factor, *payer, *value_id, *programme_cost, *year]

  - name: int_core__target_falls
    description: >-
      One row per selected scenario, risk factor and area in which the targets move prevalence, and one for all areas.
    columns: [*scenario_id, *area_in_target_falls, *risk_factor, *persons_in_target_falls, *is_uniform, *target_year,
      *target_fall, *last_year_fall, *largest_fall, *prevalence_today, *persons_moved, *relative_fall, *start_year,
      *turns_back, *female_ages, *male_ages]

  - name: int_core__target_faults
    description: One row per fault in the selected scenarios' targets.
    config: {meta: {only_when_asked: exposures}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_core__target_segments
    description: One row per targeted exposure and target year.
    columns: [*scenario_id, *area, *risk_factor, *sex, *age_group, *persons, *current_prevalence, *from_year, *to_year,
      *from_fall, *to_fall, *from_share, *to_share, *is_last, *seed_line, *from_line]

  - name: int_core__targets
    description: One row per scenario, target area, targeted risk factor, sex, age group and target year.
    columns: [*scenario_id, *target_area, *risk_factor, *sex, *age_group, *from_year, *to_year, *from_fixed, *to_fixed,
      *from_share, *to_share, *is_last, *seed_line, *from_line]
