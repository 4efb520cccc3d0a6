version: 2

anchors:
  - &flag {data_type: boolean, constraints: [{type: not_null, warn_unsupported: false}]}
  - &number {data_type: double, constraints: [{type: not_null, warn_unsupported: false}]}
  - &text {data_type: string, constraints: [{type: not_null, warn_unsupported: false}]}
  - &time {data_type: timestamp, constraints: [{type: not_null, warn_unsupported: false}]}
  - &whole {data_type: integer, constraints: [{type: not_null, warn_unsupported: false}]}
  - &optional_number {data_type: double, constraints: []}
  - &optional_text {data_type: string, constraints: []}
  - &optional_whole {data_type: integer, constraints: []}

  - &age_group {<<: *text, name: age_group, description: '{{ doc("age_group") }}'}
  - &area {<<: *text, name: area, description: '{{ doc("area") }}'}
  - &base_year {<<: *optional_whole, name: base_year, description: '{{ doc("base_year") }}'}
  - &built_at {<<: *time, name: built_at, description: "When the scenario was built, in UTC."}
  - &citation {<<: *optional_text, name: citation, description: The publication or publisher.}
  - &code_checksum {<<: *optional_text, name: code_checksum,
      description: A checksum of the SQL that built the scenario. Empty after plain dbt.}
  - &cost_discount_rate {<<: *optional_number, name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &county_code {<<: *optional_text, name: county_code, description: '{{ doc("county_code") }}'}
  - &definition {<<: *optional_text, name: definition, description: "Who counts as exposed, in each source of data."}
  - &description {<<: *optional_text, name: description, description: '{{ doc("description") }}'}
  - &description_sv {<<: *optional_text, name: description_sv, description: '{{ doc("description_sv") }}'}
  - &disease {<<: *text, name: disease, description: '{{ doc("disease") }}'}
  - &draw_age_step {<<: *optional_whole, name: draw_age_step, description: '{{ doc("draw_age_step") }}'}
  - &draws {<<: *whole, name: draws, description: '{{ doc("draws") }}'}
  - &first_age {<<: *whole, name: first_age, description: '{{ doc("first_age") }}'}
  - &first_year {<<: *optional_whole, name: first_year, description: '{{ doc("first_year") }}'}
  - &health_discount_rate {<<: *optional_number, name: health_discount_rate,
      description: '{{ doc("health_discount_rate") }}'}
  - &icd10_codes {<<: *optional_text, name: icd10_codes, description: ICD-10 codes.}
  - &input_fingerprint {<<: *text, name: input_fingerprint, description: '{{ doc("input_fingerprint") }}'}
  - &input_table {<<: *text, name: input_table, description: '{{ doc("input_table") }}'}
  - &is_illustrative {<<: *flag, name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_stale {<<: *flag, name: is_stale,
      description: True when the inputs or the model version have changed since the scenario was built.}
  - &label {<<: *text, name: label, description: English name.}
  - &label_sv {<<: *text, name: label_sv, description: Swedish name.}
  - &last_age {<<: *whole, name: last_age, description: '{{ doc("last_age") }}'}
  - &last_year {<<: *optional_whole, name: last_year, description: '{{ doc("last_year") }}'}
  - &location {<<: *optional_text, name: location, description: Table or section within the source.}
  - &model {<<: *text, name: model, description: '{{ doc("model") }}'}
  - &model_version {<<: *text, name: model_version, description: The release of the model that built the scenario.}
  - &parameter_set {<<: *optional_text, name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &persons {<<: *number, name: persons, description: '{{ doc("persons") }}'}
  - &population_id {<<: *optional_text, name: population_id, description: '{{ doc("core_population_id") }}'}
  - &random_seed {<<: *whole, name: random_seed, description: '{{ doc("random_seed") }}'}
  - &risk_factor {<<: *text, name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &risk_lag {<<: *text, name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &row_key {<<: *text, name: row_key, description: '{{ doc("row_key") }}'}
  - &row_values {<<: *text, name: row_values, description: '{{ doc("row_values") }}'}
  - &run_options {<<: *text, name: run_options, description: "Options of the run that overrode scenarios.csv, as JSON."}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &sickness_insurance_end_age {<<: *optional_whole, name: sickness_insurance_end_age,
      description: '{{ doc("sickness_insurance_end_age") }}'}
  - &sort_order {<<: *whole, name: sort_order, description: '{{ doc("sort_order") }}'}
  - &source_id {<<: *optional_text, name: source_id, description: '{{ doc("source_id") }}'}

models:
  - name: dim_age_group
    description: The age groups. One row per group, and per band of other ages in which ageing cohorts are reported.
    columns: [*age_group, *label, *label_sv, *first_age, *last_age]

  - name: dim_area
    description: The areas and their populations. One row per scenario with a population, and area.
    columns: [*scenario_id, *area, *county_code, *persons]

  - name: dim_disease
    description: Labels and codes of the diseases. One row per disease of diseases.csv.
    columns: [*disease, *label, *label_sv, *icd10_codes, *sort_order]

  - name: dim_risk_factor
    description: Labels and definitions. One row per risk factor. Never sum results over this dimension.
    columns: [*risk_factor, *label, *label_sv, *definition, *sort_order]

  - name: dim_scenario
    description: Settings, provenance and status of the results. One row per built scenario.
    columns: [*scenario_id, *model, *description, *description_sv, *parameter_set, *population_id, *first_year,
      *last_year, *risk_lag, *sickness_insurance_end_age, *cost_discount_rate, *health_discount_rate, *draws,
      *random_seed, *run_options, *is_illustrative, *is_stale, *input_fingerprint, *model_version, *built_at,
      *base_year, *draw_age_step]

  - name: fct_scenario_inputs
    description: The inputs behind each result. One row per scenario and input row, with its source.
    columns: [*scenario_id, *input_table, *row_key, *row_values, *source_id, *citation, *location, *is_illustrative]

  - name: scenario_builds
    description: The record of builds. One row per finished build of a scenario. BI tools read dim_scenario instead.
    columns: [*scenario_id, *model, *parameter_set, *population_id, *first_year, *last_year, *risk_lag,
      *sickness_insurance_end_age, *cost_discount_rate, *health_discount_rate, *draws, *random_seed, *is_illustrative,
      *input_fingerprint, *model_version, *run_options, *code_checksum, *built_at, *base_year, *draw_age_step]
