version: 2

anchors:
  - &flag {data_type: boolean, constraints: [{type: not_null, warn_unsupported: false}]}
  - &number {data_type: double, constraints: [{type: not_null, warn_unsupported: false}]}
  - &text {data_type: string, constraints: [{type: not_null, warn_unsupported: false}]}
  - &whole {data_type: integer, constraints: [{type: not_null, warn_unsupported: false}]}
  - &optional_count {data_type: bigint, constraints: []}
  - &optional_number {data_type: double, constraints: []}
  - &optional_text {data_type: string, constraints: []}
  - &optional_whole {data_type: integer, constraints: []}

  - &affected {<<: *optional_count, name: affected, description: '{{ doc("affected") }}'}
  - &age_group {<<: *text, name: age_group, description: '{{ doc("age_group") }}'}
  - &attributable_cost {<<: *number, name: attributable_cost,
      description: "Yearly cost of the injuries that alcohol causes, in the row's currency and price year."}
  - &attributable_fraction {<<: *number, name: attributable_fraction,
      description: The share of the cases that alcohol causes.}
  - &cases {<<: *number, name: cases, description: Injuries in a year.}
  - &cause {<<: *text, name: cause, description: The cause of injury.}
  - &coefficient {<<: *optional_number, name: coefficient,
      description: The logarithm of the level's mean positive cost over the reference's.}
  - &comorbidity {<<: *optional_text, name: comorbidity, description: '{{ doc("comorbidity") }}'}
  - &comorbidity_cost {<<: *optional_number, name: comorbidity_cost,
      description: A whole year's extra cost of the comorbidity.}
  - &component {<<: *text, name: component, description: '{{ doc("component") }}'}
  - &cost_per_case {<<: *number, name: cost_per_case,
      description: "Cost of one injury, in the row's currency and price year."}
  - &country {<<: *text, name: country, description: The country that the costs are transferred to.}
  - &currency {<<: *text, name: currency, description: '{{ doc("currency") }}'}
  - &death_cost {<<: *optional_number, name: death_cost, description: The extra cost of death.}
  - &dies {<<: *flag, name: dies, description: True for the year of death.}
  - &disease {<<: *optional_text, name: disease, description: '{{ doc("disease") }}'}
  - &estimate {<<: *optional_number, name: estimate, description: '{{ doc("estimate") }}'}
  - &factor {<<: *number, name: factor, description: What the estimate was multiplied by.}
  - &first_year_factor {<<: *number, name: first_year_factor,
      description: Multiplies a cost in the first year after diagnosis.}
  - &later_factor {<<: *number, name: later_factor, description: Multiplies a cost in later years.}
  - &level {<<: *whole, name: level, description: '{{ doc("level") }}'}
  - &lower_95 {<<: *optional_number, name: lower_95, description: The estimate less 1.96 standard errors.}
  - &main_disease_cost {<<: *optional_number, name: main_disease_cost,
      description: A whole year's extra cost of the main disease.}
  - &message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &other_disease {<<: *optional_text, name: other_disease, description: '{{ doc("other_disease") }}'}
  - &persons {<<: *optional_number, name: persons, description: "People in the estimate's own cell, rounded to tens."}
  - &predicted_cost {<<: *optional_number, name: predicted_cost,
      description: "The profile's cost per person, in the row's currency and price year."}
  - &price_year {<<: *whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &regression {<<: *text, name: regression, description: '{{ doc("regression") }}'}
  - &residual_cost {<<: *optional_number, name: residual_cost,
      description: A whole year's cost with no modelled disease.}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {<<: *text, name: sex, description: '{{ doc("sex") }}'}
  - &standard_error {<<: *optional_number, name: standard_error, description: '{{ doc("standard_error") }}'}
  - &standard_error_in_coefficients {<<: *optional_number, name: standard_error,
      description: The coefficient's standard error.}
  - &status {<<: *text, name: status, description: '{{ doc("status") }}'}
  - &time_since_diagnosis {<<: *text, name: time_since_diagnosis, description: '{{ doc("time_since_diagnosis") }}'}
  - &transfer_group {<<: *text, name: transfer_group, description: '{{ doc("transfer_group") }}'}
  - &upper_95 {<<: *optional_number, name: upper_95, description: The estimate plus 1.96 standard errors.}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}

models:
  - name: fct_illness_cost
    description: >-
      Estimated costs per person and year. One row per scenario, component, disease, comorbidity, time since diagnosis,
      sex and age group. Never sum rows.
    columns: [*scenario_id, *component, *disease, *comorbidity, *time_since_diagnosis, *sex, *age_group, *status,
      *persons, *estimate, *standard_error, *currency, *price_year]

  - name: fct_illness_cost_coefficients
    description: >-
      The disease and death coefficients of the gamma regressions. One row per scenario, regression, sex and level.
    columns: [*scenario_id, *regression, *disease, *other_disease, *sex, *level, *status, *coefficient,
      *standard_error_in_coefficients]

  - name: fct_illness_cost_intervals
    description: 95% confidence intervals. One row per row of fct_illness_cost that has an estimate. Never sum rows.
    config: {meta: {summarises: fct_illness_cost}}
    columns: [*scenario_id, *component, *disease, *comorbidity, *time_since_diagnosis, *sex, *age_group, *estimate,
      *lower_95, *upper_95, *currency, *price_year]

  - name: fct_illness_cost_predictions
    description: >-
      Predicted costs per person and year, with their components. One row per scenario, disease profile, sex and age
      group.
    columns: [*scenario_id, *disease, *comorbidity, *time_since_diagnosis, *dies, *sex, *age_group, *residual_cost,
      *main_disease_cost, *comorbidity_cost, *death_cost, *predicted_cost, *currency, *price_year]

  - name: fct_illness_cost_transfer_factors
    description: The factors that transfer costs to another country. One row per scenario, country and disease group.
    columns: [*scenario_id, *country, *transfer_group, *first_year_factor, *later_factor]

  - name: fct_illness_cost_transferred
    description: The estimates transferred to another country. One row per country and row of fct_illness_cost.
    columns: [*scenario_id, *country, *component, *disease, *comorbidity, *time_since_diagnosis, *sex, *age_group,
      *status, *factor, *estimate, *standard_error, *currency, *price_year]

  - name: fct_illness_cost_warnings
    description: Warnings. One row per scenario whose claims hold people outside every age group.
    config: {meta: {needs_build: true}}
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: fct_injury_costs
    description: The cost of injuries, and the part that alcohol causes. One row per scenario, cause, sex and age group.
    columns: [*scenario_id, *cause, *sex, *age_group, *cases, *attributable_fraction, *cost_per_case,
      *attributable_cost, *currency, *price_year]
