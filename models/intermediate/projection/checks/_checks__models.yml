version: 2

anchors:
  - &affected {name: affected, description: '{{ doc("affected") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &is_own {name: is_own, description: '{{ doc("is_own") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &message_sv {name: message_sv, description: '{{ doc("message_sv") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &part_of {name: part_of, description: '{{ doc("part_of") }}'}
  - &reason {name: reason, description: '{{ doc("reason") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &warning {name: warning, description: '{{ doc("warning") }}'}

models:
  - name: int_projection__disease_cautions
    description: One row per selected scenario and warning about its diseases.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_projection__parameter_faults
    description: One row per fault in the selected scenarios' diseases, weights, incidence and costs.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__rate_cautions
    description: One row per selected scenario and warning about its rates by age.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_projection__rate_faults
    description: One row per fault in the selected scenarios' rates by age.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__scenario_cautions
    description: One row per selected scenario and warning about what it covers.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_projection__scenario_faults
    description: One row per fault in the selected scenarios' years, people and intervals.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__unused_rows
    description: One row per selected scenario and row of its parameter sets that no step used.
    columns: [*scenario_id, *parameter_set, *is_own, *seed, *seed_line, *disease, *part_of, *reason]
