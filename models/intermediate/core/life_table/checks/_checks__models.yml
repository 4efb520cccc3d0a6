version: 2

anchors:
  - &affected {name: affected, description: '{{ doc("affected") }}'}
  - &caveat {name: caveat, description: '{{ doc("caveat") }}'}
  - &caveat_sv {name: caveat_sv, description: '{{ doc("caveat_sv") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &concerns_targets {name: concerns_targets, description: '{{ doc("concerns_targets") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &essential_for {name: essential_for, description: '{{ doc("essential_for") }}'}
  - &is_own {name: is_own, description: '{{ doc("is_own") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &message_sv {name: message_sv, description: '{{ doc("message_sv") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &part_of {name: part_of, description: '{{ doc("part_of") }}'}
  - &reason {name: reason, description: '{{ doc("reason") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sort_order {name: sort_order, description: '{{ doc("sort_order") }}'}
  - &warning {name: warning, description: '{{ doc("warning") }}'}

models:
  - name: int_life_table__cautions
    description: One row per selected scenario and warning about its inputs.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_life_table__caveats
    description: One row per selected scenario and known weakness of a source that it uses.
    columns: [*scenario_id, *sort_order, *caveat, *caveat_sv, *essential_for, *concerns_targets]

  - name: int_life_table__disease_cautions
    description: One row per selected scenario and warning about its diseases.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_life_table__parameter_faults
    description: One row per fault in the selected scenarios' diseases, weights, incidence and costs.
    config: {meta: {only_when_asked: life_table}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_life_table__rate_cautions
    description: One row per selected scenario and warning about its rates by age.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_life_table__rate_faults
    description: One row per fault in the selected scenarios' rates by age.
    config: {meta: {only_when_asked: life_table}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_life_table__scenario_cautions
    description: One row per selected scenario and warning about what it covers.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: int_life_table__scenario_faults
    description: One row per fault in the selected scenarios' years and people.
    config: {meta: {only_when_asked: life_table}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_life_table__unused_rows
    description: One row per selected scenario and row of its parameter sets that no step used.
    columns: [*scenario_id, *parameter_set, *is_own, *seed, *seed_line, *disease, *part_of, *reason]
