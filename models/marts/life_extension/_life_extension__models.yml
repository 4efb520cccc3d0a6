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
  - &age {<<: *optional_whole, name: age, description: '{{ doc("age") }}'}
  - &base_result {<<: *number, name: base_result, description: '{{ doc("base_result") }}'}
  - &baseline_cost {<<: *number, name: baseline_cost, description: '{{ doc("baseline_cost") }}'}
  - &baseline_life_years {<<: *number, name: baseline_life_years, description: '{{ doc("baseline_life_years") }}'}
  - &break_even_relative_cost {<<: *optional_number, name: break_even_relative_cost,
      description: The relative morbidity cost at which the period breaks even.}
  - &cause {<<: *optional_text, name: cause, description: '{{ doc("cause") }}'}
  - &column_label {<<: *text, name: column_label, description: '{{ doc("column_label") }}'}
  - &computed {<<: *number, name: computed, description: '{{ doc("computed") }}'}
  - &currency {<<: *optional_text, name: currency, description: '{{ doc("currency") }}'}
  - &difference {<<: *number, name: difference, description: '{{ doc("difference") }}'}
  - &difference_class {<<: *text, name: difference_class, description: '{{ doc("difference_class") }}'}
  - &distribution {<<: *optional_text, name: distribution, description: '{{ doc("distribution") }}'}
  - &drawn_parameters {<<: *whole, name: drawn_parameters, description: '{{ doc("drawn_parameters") }}'}
  - &drawn_values {<<: *whole, name: drawn_values, description: '{{ doc("drawn_values") }}'}
  - &elasticity {<<: *optional_number, name: elasticity, description: '{{ doc("elasticity") }}'}
  - &fixed_values {<<: *whole, name: fixed_values, description: '{{ doc("fixed_values") }}'}
  - &icer {<<: *optional_number, name: icer, description: '{{ doc("life_extension_icer") }}'}
  - &interval_source {<<: *optional_text, name: interval_source, description: '{{ doc("interval_source") }}'}
  - &is_drawn {<<: *flag, name: is_drawn, description: '{{ doc("is_drawn") }}'}
  - &is_in_one_way {<<: *flag, name: is_in_one_way, description: '{{ doc("is_in_one_way") }}'}
  - &life_extension_cost {<<: *number, name: life_extension_cost, description: '{{ doc("life_extension_cost") }}'}
  - &life_table_extension_cost {<<: *optional_number, name: life_table_extension_cost,
      description: '{{ doc("life_table_extension_cost") }}'}
  - &life_table_icer {<<: *optional_number, name: life_table_icer,
      description: "Net cost per undiscounted year gained, by the life table. Empty when one arm dominates."}
  - &life_table_net_cost {<<: *optional_number, name: life_table_net_cost,
      description: '{{ doc("life_table_net_cost") }}'}
  - &life_table_years_gained {<<: *optional_number, name: life_table_years_gained,
      description: '{{ doc("life_table_years_gained") }}'}
  - &life_years_gained {<<: *number, name: life_years_gained,
      description: '{{ doc("life_extension_life_years_gained") }}'}
  - &lower_95 {<<: *number, name: lower_95, description: '{{ doc("lower_95") }}'}
  - &lower_limit {<<: *optional_number, name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &mean {<<: *number, name: mean, description: '{{ doc("mean") }}'}
  - &measure {<<: *text, name: measure, description: '{{ doc("measure") }}'}
  - &message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &morbidity_savings {<<: *number, name: morbidity_savings, description: '{{ doc("morbidity_savings") }}'}
  - &net_cost {<<: *number, name: net_cost, description: '{{ doc("net_cost") }}'}
  - &one_way_values {<<: *whole, name: one_way_values, description: '{{ doc("one_way_values") }}'}
  - &parameter {<<: *optional_text, name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_table {<<: *text, name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &period {<<: *whole, name: period, description: '{{ doc("period") }}'}
  - &price_year {<<: *optional_whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &probability_pays {<<: *optional_number, name: probability_pays, description: '{{ doc("probability_pays") }}'}
  - &programme_cost {<<: *number, name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &published {<<: *number, name: published, description: '{{ doc("published") }}'}
  - &relative_difference {<<: *number, name: relative_difference, description: '{{ doc("relative_difference") }}'}
  - &row_label {<<: *text, name: row_label, description: '{{ doc("row_label") }}'}
  - &savings_indicator {<<: *optional_number, name: savings_indicator, description: '{{ doc("savings_indicator") }}'}
  - &scale {<<: *optional_text, name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &source_id {<<: *optional_text, name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {<<: *text, name: source_table, description: '{{ doc("source_table") }}'}
  - &start_age {<<: *optional_whole, name: start_age, description: '{{ doc("start_age") }}'}
  - &start_period {<<: *whole, name: start_period, description: '{{ doc("start_period") }}'}
  - &survival {<<: *number, name: survival, description: '{{ doc("survival") }}'}
  - &survival_gain {<<: *number, name: survival_gain, description: '{{ doc("survival_gain") }}'}
  - &threshold_shape {<<: *optional_number, name: threshold_shape, description: '{{ doc("threshold_shape") }}'}
  - &upper_95 {<<: *number, name: upper_95, description: '{{ doc("upper_95") }}'}
  - &upper_limit {<<: *optional_number, name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &value_count {<<: *whole, name: value_count, description: '{{ doc("value_count") }}'}
  - &verdict {<<: *text, name: verdict, description: '{{ doc("life_extension_verdict") }}'}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}

models:
  - name: fct_life_extension
    description: >-
      Savings from less illness against the cost of longer life, per person alive at the start. One row per scenario.
      Columns that start with life_table use the life table, and the others the published formula.
    columns: [*scenario_id, *start_age, *baseline_cost, *baseline_life_years, *morbidity_savings, *life_extension_cost,
      *programme_cost, *net_cost, *life_years_gained, *icer, *savings_indicator, *elasticity, *verdict,
      *threshold_shape, *currency, *price_year, *life_table_years_gained, *life_table_extension_cost,
      *life_table_net_cost, *life_table_icer]

  - name: fct_life_extension_intervals
    description: Means and 95% intervals from the probabilistic sensitivity analysis. One row per scenario and measure.
    columns: [*scenario_id, *measure, *currency, *price_year, *base_result, *mean, *lower_95, *upper_95,
      *probability_pays]

  - name: fct_life_extension_periods
    description: >-
      The published formula's results year by year. One row per scenario and period. Money and life-years sum to the
      scenario's.
    columns: [*scenario_id, *period, *age, *survival, *survival_gain, *baseline_cost, *morbidity_savings,
      *life_extension_cost, *net_cost, *life_years_gained, *icer, *savings_indicator, *elasticity, *verdict,
      *break_even_relative_cost, *threshold_shape, *currency, *price_year]

  - name: fct_life_extension_reconciliation
    description: The figures that Gandjour's paper claims, beside the model's. One row per figure.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed, *difference,
      *relative_difference, *difference_class, *cause]

  - name: fct_life_extension_start_ages
    description: >-
      The result if prevention started later, per person alive then. One row per scenario and starting period. The rows
      are alternatives, so never sum them.
    columns: [*scenario_id, *start_period, *start_age, *baseline_cost, *baseline_life_years, *morbidity_savings,
      *life_extension_cost, *programme_cost, *net_cost, *life_years_gained, *icer, *savings_indicator, *elasticity,
      *verdict, *currency, *price_year]

  - name: fct_life_extension_varied_counts
    description: >-
      How many input values the probabilistic sensitivity analysis varied. One row per scenario with draws, and kind of
      parameter.
    config: {meta: {summarises: fct_life_extension_varied_parameters}}
    columns: [*scenario_id, *parameter_table, *drawn_parameters, *drawn_values, *one_way_values, *fixed_values,
      *interval_source]

  - name: fct_life_extension_varied_parameters
    description: >-
      What the sensitivity analyses varied. One row per scenario and uncertain parameter, and one for the values of each
      kind that were held fixed.
    columns: [*scenario_id, *parameter_table, *parameter, *is_drawn, *is_in_one_way, *distribution, *scale,
      *lower_limit, *upper_limit, *source_id, *value_count]

  - name: fct_life_extension_warnings
    description: Warnings about a scenario's uncertainty intervals. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]
