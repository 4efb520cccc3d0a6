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
  - &age {<<: *whole, name: age, description: '{{ doc("age") }}'}
  - &analysis {<<: *text, name: analysis, description: '{{ doc("analysis") }}'}
  - &arm {<<: *text, name: arm, description: '{{ doc("arm") }}'}
  - &base_result {<<: *number, name: base_result, description: '{{ doc("base_result") }}'}
  - &cause {<<: *text, name: cause, description: "The disease, or the cause of death."}
  - &cause_in_reconciliation {<<: *optional_text, name: cause, description: '{{ doc("cause") }}'}
  - &cohort_mean {<<: *number, name: cohort_mean, description: "The exact expectation, from the cohort model."}
  - &column_label {<<: *text, name: column_label, description: '{{ doc("column_label") }}'}
  - &computed {<<: *optional_number, name: computed, description: '{{ doc("computed") }}'}
  - &cost {<<: *number, name: cost,
      description: "Discounted lifetime cost per person, in the row's currency and price year."}
  - &cost_change {<<: *number, name: cost_change, description: Total cost less the base case's.}
  - &cost_discount_rate {<<: *optional_number, name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_item {<<: *text, name: cost_item, description: '{{ doc("cost_item") }}'}
  - &cost_saved {<<: *number, name: cost_saved,
      description: "Discounted costs of disease saved per participant, in the row's currency and price year."}
  - &currency {<<: *text, name: currency, description: '{{ doc("currency") }}'}
  - &dead_of_disease {<<: *number, name: dead_of_disease,
      description: Share that has died of a modelled disease by the end of the year.}
  - &dead_of_other_causes {<<: *number, name: dead_of_other_causes,
      description: Share that has died of other causes by the end of the year.}
  - &description {<<: *optional_text, name: description, description: What the analysis changes.}
  - &difference {<<: *optional_number, name: difference, description: '{{ doc("difference") }}'}
  - &difference_class {<<: *text, name: difference_class, description: '{{ doc("difference_class") }}'}
  - &disease_cost_saved {<<: *number, name: disease_cost_saved, description: '{{ doc("disease_cost_saved") }}'}
  - &distribution {<<: *optional_text, name: distribution, description: '{{ doc("distribution") }}'}
  - &draw {<<: *whole, name: draw, description: The draw's number.}
  - &drawn_parameters {<<: *whole, name: drawn_parameters, description: '{{ doc("drawn_parameters") }}'}
  - &drawn_values {<<: *whole, name: drawn_values, description: '{{ doc("drawn_values") }}'}
  - &effect_years {<<: *optional_whole, name: effect_years, description: '{{ doc("effect_years") }}'}
  - &event_type {<<: *text, name: event_type, description: "incidence for falling ill, or death."}
  - &fixed_values {<<: *whole, name: fixed_values, description: '{{ doc("fixed_values") }}'}
  - &health_discount_rate {<<: *optional_number, name: health_discount_rate,
      description: '{{ doc("health_discount_rate") }}'}
  - &icer {<<: *optional_number, name: icer, description: '{{ doc("icer") }}'}
  - &in_ami {<<: *number, name: in_ami, description: '{{ doc("in_ami") }}'}
  - &in_both {<<: *number, name: in_both, description: '{{ doc("in_both") }}'}
  - &in_chf {<<: *number, name: in_chf, description: '{{ doc("in_chf") }}'}
  - &in_diabetes {<<: *number, name: in_diabetes, description: '{{ doc("in_diabetes") }}'}
  - &in_ihd {<<: *number, name: in_ihd, description: '{{ doc("in_ihd") }}'}
  - &in_macro {<<: *number, name: in_macro, description: '{{ doc("in_macro") }}'}
  - &in_micro {<<: *number, name: in_micro, description: '{{ doc("in_micro") }}'}
  - &in_risk {<<: *number, name: in_risk, description: '{{ doc("in_risk") }}'}
  - &in_stroke {<<: *number, name: in_stroke, description: '{{ doc("in_stroke") }}'}
  - &incremental_cost {<<: *optional_number, name: incremental_cost, description: '{{ doc("incremental_cost") }}'}
  - &incremental_cost_required {<<: [*number, *incremental_cost]}
  - &individuals {<<: *whole, name: individuals, description: '{{ doc("individuals") }}'}
  - &interval_source {<<: *optional_text, name: interval_source, description: '{{ doc("interval_source") }}'}
  - &is_chosen {<<: *flag, name: is_chosen, description: True for the programme's own threshold.}
  - &is_drawn {<<: *flag, name: is_drawn, description: '{{ doc("is_drawn") }}'}
  - &is_in_one_way {<<: *flag, name: is_in_one_way, description: '{{ doc("is_in_one_way") }}'}
  - &life_years {<<: *number, name: life_years, description: '{{ doc("life_years") }}'}
  - &life_years_gained {<<: *number, name: life_years_gained, description: '{{ doc("metabolic_life_years_gained") }}'}
  - &life_years_lost {<<: *number, name: life_years_lost, description: '{{ doc("life_years_lost") }}'}
  - &life_years_lost_averted {<<: *number, name: life_years_lost_averted,
      description: '{{ doc("life_years_lost_averted") }}'}
  - &lower_95 {<<: *number, name: lower_95, description: '{{ doc("lower_95") }}'}
  - &lower_limit {<<: *optional_number, name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &lower_value {<<: *number, name: lower_value, description: '{{ doc("lower_value") }}'}
  - &mean {<<: *number, name: mean, description: '{{ doc("mean") }}'}
  - &measure {<<: *text, name: measure, description: '{{ doc("measure") }}'}
  - &message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &net_monetary_benefit {<<: *number, name: net_monetary_benefit, description: '{{ doc("net_monetary_benefit") }}'}
  - &net_monetary_benefit_optional {<<: [*optional_number, *net_monetary_benefit]}
  - &net_present_value {<<: *optional_number, name: net_present_value,
      description: What that perspective saves less the programme's whole cost.}
  - &one_way_values {<<: *whole, name: one_way_values, description: '{{ doc("one_way_values") }}'}
  - &parameter {<<: *text, name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_optional {<<: [*optional_text, *parameter]}
  - &parameter_table {<<: *text, name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &payer {<<: *text, name: payer, description: '{{ doc("payer") }}'}
  - &payer_in_cost_effectiveness {<<: *optional_text, name: payer, description: '{{ doc("programme_payer") }}'}
  - &payer_cost_saved {<<: *optional_number, name: payer_cost_saved, description: '{{ doc("payer_cost_saved") }}'}
  - &payer_return_per_unit {<<: *optional_number, name: payer_return_per_unit,
      description: '{{ doc("payer_return_per_unit") }}'}
  - &perspective {<<: *text, name: perspective,
      description: "Whose savings count: the programme's payer, public (region and municipality) or everybody."}
  - &price_year {<<: *whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &probability {<<: *number, name: probability, description: "Probability per person, up to the end age."}
  - &probability_cost_effective {<<: *number, name: probability_cost_effective,
      description: The share of draws in which the net monetary benefit is positive.}
  - &probability_pays {<<: *optional_number, name: probability_pays, description: '{{ doc("probability_pays") }}'}
  - &profile_id {<<: *text, name: profile_id, description: '{{ doc("profile_id") }}'}
  - &programme_cost {<<: *optional_number, name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &public_cost_saved {<<: *optional_number, name: public_cost_saved, description: '{{ doc("public_cost_saved") }}'}
  - &public_return_per_unit {<<: *optional_number, name: public_return_per_unit,
      description: '{{ doc("public_return_per_unit") }}'}
  - &published {<<: *number, name: published, description: '{{ doc("published") }}'}
  - &qaly_change {<<: *number, name: qaly_change, description: QALYs less the base case's.}
  - &qalys {<<: *number, name: qalys, description: '{{ doc("qalys") }}'}
  - &qalys_gained {<<: *number, name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &relative_difference {<<: *optional_number, name: relative_difference,
      description: '{{ doc("relative_difference") }}'}
  - &replicate {<<: *whole, name: replicate, description: The bootstrap replicate's number.}
  - &result_at_lower {<<: *number, name: result_at_lower, description: '{{ doc("result_at_lower") }}'}
  - &result_at_upper {<<: *number, name: result_at_upper, description: '{{ doc("result_at_upper") }}'}
  - &return_per_unit {<<: *optional_number, name: return_per_unit, description: '{{ doc("return_per_unit") }}'}
  - &row_label {<<: *text, name: row_label, description: '{{ doc("row_label") }}'}
  - &scale {<<: *optional_text, name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {<<: *text, name: sex, description: '{{ doc("sex") }}'}
  - &share {<<: *number, name: share, description: The profile's weight over that of its whole arm.}
  - &simulated_mean {<<: *number, name: simulated_mean, description: The mean of the simulated individuals.}
  - &society_return_per_unit {<<: *optional_number, name: society_return_per_unit,
      description: '{{ doc("society_return_per_unit") }}'}
  - &sort_order {<<: *whole, name: sort_order,
      description: "1 for the payer, 2 for the public purse and 3 for everybody."}
  - &source_id {<<: *optional_text, name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {<<: *text, name: source_table, description: '{{ doc("source_table") }}'}
  - &standard_error {<<: *optional_number, name: standard_error, description: The simulated mean's standard error.}
  - &start_age {<<: *whole, name: start_age, description: '{{ doc("start_age") }}'}
  - &state {<<: *text, name: state, description: '{{ doc("state") }}'}
  - &swing {<<: *number, name: swing, description: '{{ doc("swing") }}'}
  - &swing_rank {<<: *whole, name: swing_rank, description: '{{ doc("swing_rank") }}'}
  - &threshold {<<: *number, name: threshold, description: '{{ doc("threshold") }}'}
  - &threshold_optional {<<: [*optional_number, *threshold]}
  - &total_cost {<<: *number, name: total_cost, description: '{{ doc("total_cost") }}'}
  - &unit {<<: *text, name: unit, description: '{{ doc("unit") }}'}
  - &upper_95 {<<: *number, name: upper_95, description: '{{ doc("upper_95") }}'}
  - &upper_limit {<<: *optional_number, name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &upper_value {<<: *number, name: upper_value, description: '{{ doc("upper_value") }}'}
  - &value_count {<<: *whole, name: value_count, description: '{{ doc("value_count") }}'}
  - &value_of_information {<<: *number, name: value_of_information,
      description: "Expected value of perfect information per participant, in the row's currency and price year."}
  - &verdict {<<: *text, name: verdict, description: '{{ doc("verdict") }}'}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}
  - &weight {<<: *number, name: weight, description: '{{ doc("weight") }}'}
  - &year {<<: *whole, name: year, description: '{{ doc("year") }}'}

models:
  - name: fct_metabolic_acceptability
    description: >-
      The cost-effectiveness acceptability curve, with the expected value of perfect information. One row per programme
      and threshold.
    columns: [*scenario_id, *threshold, *is_chosen, *probability_cost_effective, *net_monetary_benefit,
      *value_of_information, *currency, *price_year]

  - name: fct_metabolic_arm_costs
    description: >-
      Lifetime costs per person, as the weighted mean over the profiles. One row per scenario, arm, state and cost item.
      Never sum over arms.
    config: {meta: {summarises: fct_metabolic_costs}}
    columns: [*scenario_id, *arm, *state, *cost_item, *payer, *cost, *currency, *price_year]

  - name: fct_metabolic_arm_events
    description: >-
      Lifetime probabilities of disease and death, as the weighted mean over the profiles. One row per scenario, arm,
      kind of event and cause.
    config: {meta: {summarises: fct_metabolic_events}}
    columns: [*scenario_id, *arm, *event_type, *cause, *probability]

  - name: fct_metabolic_arm_trace
    description: >-
      The Markov trace, as the weighted mean over the profiles, until the oldest reaches the end age. One row per
      scenario, arm and year.
    config: {meta: {summarises: fct_metabolic_trace}}
    columns: [*scenario_id, *arm, *year, *in_risk, *in_ami, *in_ihd, *in_chf, *in_stroke, *in_diabetes, *in_macro,
      *in_micro, *in_both, *dead_of_disease, *dead_of_other_causes]

  - name: fct_metabolic_arms
    description: >-
      Lifetime cost, QALYs and life-years per person, as the weighted mean over the profiles. One row per scenario and
      arm.
    config: {meta: {summarises: fct_metabolic_outcomes}}
    columns: [*scenario_id, *arm, *total_cost, *qalys, *life_years, *life_years_lost, *currency, *price_year]

  - name: fct_metabolic_bootstrap
    description: Bootstrap means from the microsimulation. One row per scenario, arm, unit and replicate.
    columns: [*scenario_id, *arm, *unit, *replicate, *total_cost, *qalys, *life_years_lost, *currency, *price_year]

  - name: fct_metabolic_cost_effectiveness
    description: >-
      Cost-effectiveness per participant. The verdict and the ICER take the societal perspective. One row per programme
      and sensitivity analysis, where base is the base case. Never sum over analyses.
    columns: [*scenario_id, *analysis, *programme_cost, *disease_cost_saved, *incremental_cost, *qalys_gained,
      *life_years_gained, *life_years_lost_averted, *verdict, *icer, *threshold_optional,
      *net_monetary_benefit_optional, *effect_years, *currency, *price_year, *cost_discount_rate, *health_discount_rate,
      *payer_in_cost_effectiveness, *payer_cost_saved, *public_cost_saved, *payer_return_per_unit,
      *public_return_per_unit, *society_return_per_unit]

  - name: fct_metabolic_costs
    description: >-
      Lifetime costs per person. One row per scenario, arm, profile, state and cost item. Within an arm and profile the
      rows sum to its total cost.
    columns: [*scenario_id, *arm, *profile_id, *state, *cost_item, *payer, *cost, *currency, *price_year]

  - name: fct_metabolic_events
    description: >-
      Lifetime probabilities of disease and death. One row per scenario, arm, profile, and disease or cause of death.
    columns: [*scenario_id, *arm, *profile_id, *event_type, *cause, *probability]

  - name: fct_metabolic_incremental_costs
    description: >-
      Each payer's incremental cost per participant. One row per programme, analysis and payer. Never sum over analyses.
    columns: [*scenario_id, *analysis, *payer, *programme_cost, *disease_cost_saved, *incremental_cost,
      *return_per_unit, *currency, *price_year]

  - name: fct_metabolic_intervals
    description: >-
      Means and 95% intervals from the probabilistic sensitivity analysis. One row per scenario, arm, unit and measure.
      The arm called difference is the programme's effect. Never sum limits.
    columns: [*scenario_id, *arm, *unit, *measure, *currency, *price_year, *base_result, *mean, *lower_95, *upper_95,
      *probability_pays]

  - name: fct_metabolic_microsimulation
    description: >-
      The microsimulation's means beside the exact cohort result. One row per scenario, arm, unit and measure. The
      limits are the bootstrap's, for a mean of 1,000 individuals.
    columns: [*scenario_id, *arm, *unit, *measure, *individuals, *cohort_mean, *simulated_mean, *standard_error,
      *lower_95, *upper_95, *currency, *price_year]

  - name: fct_metabolic_outcomes
    description: >-
      Lifetime cost, QALYs and life-years per person. One row per scenario, arm and profile. Do not sum them: average
      them by weight.
    columns: [*scenario_id, *arm, *profile_id, *sex, *start_age, *weight, *total_cost, *qalys, *life_years,
      *life_years_lost, *currency, *price_year, *cost_discount_rate, *health_discount_rate]

  - name: fct_metabolic_perspectives
    description: >-
      The return per participant to the payer, the public purse and society. One row per programme with a cost, and
      perspective. The perspectives overlap, so never sum rows.
    config: {meta: {summarises: fct_metabolic_cost_effectiveness}}
    columns: [*scenario_id, *perspective, *sort_order, *programme_cost, *cost_saved, *return_per_unit, *currency,
      *price_year, *net_present_value, *icer]

  - name: fct_metabolic_plane
    description: The cost-effectiveness plane, per participant. One row per programme and draw.
    columns: [*scenario_id, *draw, *incremental_cost_required, *qalys_gained, *currency, *price_year]

  - name: fct_metabolic_reconciliation
    description: The metabolic report's tables 28 to 32 beside the model's figures. One row per published cell.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed, *difference,
      *relative_difference, *difference_class, *cause_in_reconciliation]

  - name: fct_metabolic_sensitivity
    description: >-
      Results per person of the analyses in metabolic_analyses.csv. One row per scenario, analysis, arm and unit.
    columns: [*scenario_id, *analysis, *description, *arm, *unit, *total_cost, *qalys, *life_years_lost, *cost_change,
      *qaly_change, *currency, *price_year, *cost_discount_rate, *health_discount_rate]

  - name: fct_metabolic_shares
    description: The weights that turn profiles into an arm's mean. One row per scenario, arm and profile.
    config: {meta: {summarises: fct_metabolic_outcomes}}
    columns: [*scenario_id, *arm, *profile_id, *share]

  - name: fct_metabolic_tornado
    description: >-
      Results of the one-way sensitivity analysis. One row per scenario, arm, unit, measure and parameter that changes
      the measure. Never sum rows.
    columns: [*scenario_id, *arm, *unit, *measure, *currency, *price_year, *parameter, *base_result, *lower_value,
      *result_at_lower, *upper_value, *result_at_upper, *swing, *swing_rank]

  - name: fct_metabolic_trace
    description: The Markov trace. One row per scenario, arm, profile and year. The shares in a row sum to 1.
    columns: [*scenario_id, *arm, *profile_id, *year, *age, *in_risk, *in_ami, *in_ihd, *in_chf, *in_stroke,
      *in_diabetes, *in_macro, *in_micro, *in_both, *dead_of_disease, *dead_of_other_causes]

  - name: fct_metabolic_varied_counts
    description: >-
      How many input values the sensitivity analyses varied. One row per scenario and kind of parameter, for scenarios
      with a probabilistic or one-way analysis.
    config: {meta: {summarises: fct_metabolic_varied_parameters}}
    columns: [*scenario_id, *parameter_table, *drawn_parameters, *drawn_values, *one_way_values, *fixed_values,
      *interval_source]

  - name: fct_metabolic_varied_parameters
    description: >-
      What the sensitivity analyses varied. One row per scenario and uncertain parameter, and one for the values of each
      kind that were held fixed.
    columns: [*scenario_id, *parameter_table, *parameter_optional, *is_drawn, *is_in_one_way, *distribution, *scale,
      *lower_limit, *upper_limit, *source_id, *value_count]

  - name: fct_metabolic_warnings
    description: >-
      Warnings about a scenario's profiles, programme, parameters or intervals. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]
