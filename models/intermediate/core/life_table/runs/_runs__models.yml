version: 2

anchors:
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &analysis {name: analysis, description: '{{ doc("plan_analysis") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &assumption {name: assumption, description: "In a scenario analysis, the parameter set that holds its assumption."}
  - &comparator_id {name: comparator_id, description: The run that this one is compared with. Empty for a baseline.}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &distribution {name: distribution, description: '{{ doc("distribution") }}'}
  - &draw_key {name: draw_key, description: '{{ doc("draw_key") }}'}
  - &drawn_value {name: drawn_value, description: '{{ doc("drawn_value") }}'}
  - &effect {name: effect, description: '{{ doc("plan_effect") }}'}
  - &effect_type {name: effect_type, description: '{{ doc("plan_effect_type") }}'}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &horizon_year {name: horizon_year, description: '{{ doc("horizon_year") }}'}
  - &inputs_id {name: inputs_id, description: '{{ doc("inputs_id") }}'}
  - &is_detailed {name: is_detailed,
      description: "True for the scenario and its baseline, which are followed for life and by disease."}
  - &is_sampled {name: is_sampled, description: '{{ doc("is_sampled") }}'}
  - &is_varied {name: is_varied,
      description: True when the probabilistic and one-way sensitivity analyses cover these targets.}
  - &kind {name: kind, description: '{{ doc("kind") }}'}
  - &largest_scale {name: largest_scale, description: '{{ doc("largest_scale") }}'}
  - &last_age {name: last_age, description: '{{ doc("last_age") }}'}
  - &last_year {name: last_year, description: The last year that the run is followed to.}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &may_leave_unaided {name: may_leave_unaided,
      description: False for a person who would never have left the risk factor unaided.}
  - &multiplier {name: multiplier, description: '{{ doc("multiplier") }}'}
  - &only_risk_factor {name: only_risk_factor, description: "The targets' risk factor, if they have only one."}
  - &origin {name: origin, description: '{{ doc("origin") }}'}
  - &own_name {name: own_name, description: '{{ doc("own_name") }}'}
  - &parameter {name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &participant_id {name: participant_id, description: '{{ doc("plan_participant_id") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &persistence {name: persistence, description: '{{ doc("plan_persistence") }}'}
  - &point {name: point, description: '{{ doc("point") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &programme {name: programme, description: '{{ doc("plan_programme") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor_or_joint") }}'}
  - &risk_factor_in_values {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &run_id {name: run_id, description: '{{ doc("run_id") }}'}
  - &scale {name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &shared_stream {name: shared_stream, description: '{{ doc("shared_stream") }}'}
  - &side {name: side, description: '{{ doc("side") }}'}
  - &side_of_limit {name: side,
      description: "-1 at the lower limit of the effect or the risk, 1 at the upper, and otherwise 0."}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &specificity {name: specificity, description: '{{ doc("specificity") }}'}
  - &staged_id {name: staged_id,
      description: The scenario_id under which the run's inputs are staged. A scenario analysis has one of its own.}
  - &staged_participant {name: staged_id,
      description: The scenario_id under which the participant's parameters are staged.}
  - &starting_level {name: starting_level, description: '{{ doc("plan_starting_level") }}'}
  - &stated_line {name: stated_line, description: '{{ doc("stated_line") }}'}
  - &target_scale {name: target_scale,
      description: "The multiple of the targets. It is 1 but in a trial run, and 0 in a baseline."}
  - &trial_scale {name: trial_scale, description: '{{ doc("trial_scale") }}'}
  - &unit_factor {name: unit_factor, description: '{{ doc("unit_factor") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &utility_gain {name: utility_gain, description: '{{ doc("plan_utility_gain") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &varied_disease {name: varied_disease, description: The disease whose relative risk is at a limit.}
  - &varied_disease_key {name: varied_disease_key, description: '{{ doc("plan_varied_disease_key") }}'}

models:
  - name: int_life_table__intervals
    description: One row per selected scenario and value that has an interval.
    columns: [*scenario_id, *value_id, *parameter_table, *value, *unit_factor, *own_name, *draw_key, *distribution,
      *scale, *lower_limit, *upper_limit, *specificity, *source_id, *seed_line, *precedence, *parameter, *point,
      *origin, *multiplier, *shared_stream]

  - name: int_life_table__runs
    description: One row per run of the life table.
    columns: [*run_id, *scenario_id, *kind, *risk_factor, *target_scale, *assumption, *variation, *staged_id,
      *inputs_id, *is_detailed, *horizon_year, *last_year, *comparator_id, *is_sampled, *participant_id]

  - name: int_life_table__target_sets
    description: One row per selected scenario and set of targets.
    columns: [*scenario_id, *risk_factor, *only_risk_factor, *is_varied, *largest_scale, *trial_scale]

  - name: int_life_table__values
    description: One row per value that an analysis of a selected scenario may vary.
    columns: [*scenario_id, *value_id, *parameter_table, *risk_factor_in_values, *disease, *payer, *area, *sex,
      *age_group, *first_age, *value, *unit_factor, *stated_line]

  - name: int_life_table__variations
    description: One row per scenario, draw or one-way case, and parameter that it changes.
    columns: [*scenario_id, *variation, *parameter, *side, *drawn_value]

  - name: int_life_table__participants
    description: One row per plan, programme and analysis.
    columns: [*participant_id, *scenario_id, *staged_participant, *programme, *analysis, *assumption, *side_of_limit,
      *varied_disease, *varied_disease_key, *risk_factor, *first_age, *last_age, *effect_type, *starting_level, *effect,
      *persistence, *utility_gain, *may_leave_unaided, *is_sampled]
