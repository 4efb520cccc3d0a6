version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &annual_cost_absolute {name: annual_cost_absolute, description: "The drawn annual_cost, if its scale is absolute."}
  - &annual_cost_relative {name: annual_cost_relative,
      description: "The drawn multiple of annual_cost, if its scale is relative."}
  - &any_gain {name: any_gain, description: The life-years gained. Empty if they are next to none.}
  - &baseline_cost {name: baseline_cost, description: '{{ doc("baseline_cost") }}'}
  - &baseline_life_years {name: baseline_life_years, description: '{{ doc("baseline_life_years") }}'}
  - &cause {name: cause, description: '{{ doc("cause") }}'}
  - &column_label {name: column_label, description: '{{ doc("column_label") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &computed {name: computed, description: '{{ doc("computed") }}'}
  - &cost_gain {name: cost_gain, description: "Relative gain in survival time, discounted as costs are."}
  - &cost_hazard_ratio {name: cost_hazard_ratio,
      description: "The hazard ratio, adjusted so that costs in the added time are discounted."}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &death_probability_absolute {name: death_probability_absolute,
      description: "The drawn death_probability, if its scale is absolute."}
  - &death_probability_relative {name: death_probability_relative,
      description: "The drawn multiple of death_probability, if its scale is relative."}
  - &difference_class {name: difference_class, description: '{{ doc("difference_class") }}'}
  - &distribution {name: distribution, description: '{{ doc("distribution") }}'}
  - &draw_key {name: draw_key, description: '{{ doc("draw_key") }}'}
  - &elasticity {name: elasticity, description: '{{ doc("elasticity") }}'}
  - &hazard_ratio_absolute {name: hazard_ratio_absolute,
      description: "The drawn hazard_ratio, if its scale is absolute."}
  - &hazard_ratio_relative {name: hazard_ratio_relative,
      description: "The drawn multiple of hazard_ratio, if its scale is relative."}
  - &icer {name: icer, description: '{{ doc("life_extension_icer") }}'}
  - &life_extension_cost {name: life_extension_cost, description: '{{ doc("life_extension_cost") }}'}
  - &life_table_extension_cost {name: life_table_extension_cost, description: '{{ doc("life_table_extension_cost") }}'}
  - &life_table_net_cost {name: life_table_net_cost, description: '{{ doc("life_table_net_cost") }}'}
  - &life_table_years_gained {name: life_table_years_gained, description: '{{ doc("life_table_years_gained") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_extension_life_years_gained") }}'}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &measure {name: measure, description: '{{ doc("measure") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &morbidity_savings {name: morbidity_savings, description: '{{ doc("morbidity_savings") }}'}
  - &net_cost {name: net_cost, description: '{{ doc("net_cost") }}'}
  - &own_name {name: own_name, description: '{{ doc("own_name") }}'}
  - &parameter {name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &period {name: period, description: '{{ doc("period") }}'}
  - &point {name: point, description: '{{ doc("point") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &programme_cost_absolute {name: programme_cost_absolute,
      description: "The drawn programme cost, when its interval is absolute."}
  - &programme_cost_relative {name: programme_cost_relative,
      description: "The drawn multiple of the programme cost, when its interval is relative."}
  - &published {name: published, description: '{{ doc("published") }}'}
  - &relative_change {name: relative_change,
      description: "The change in the cost of illness, as a share of that without prevention."}
  - &relative_morbidity_cost {name: relative_morbidity_cost, description: '{{ doc("relative_morbidity_cost") }}'}
  - &relative_morbidity_cost_absolute {name: relative_morbidity_cost_absolute,
      description: "The drawn relative_morbidity_cost, if its scale is absolute."}
  - &relative_morbidity_cost_relative {name: relative_morbidity_cost_relative,
      description: "The drawn multiple of relative_morbidity_cost, if its scale is relative."}
  - &row_label {name: row_label, description: '{{ doc("row_label") }}'}
  - &savings_indicator {name: savings_indicator, description: '{{ doc("savings_indicator") }}'}
  - &scale {name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {name: source_table, description: '{{ doc("source_table") }}'}
  - &specificity {name: specificity, description: '{{ doc("specificity") }}'}
  - &start_age {name: start_age, description: '{{ doc("start_age") }}'}
  - &start_period {name: start_period, description: '{{ doc("start_period") }}'}
  - &survival {name: survival, description: '{{ doc("survival") }}'}
  - &survival_gain {name: survival_gain, description: '{{ doc("survival_gain") }}'}
  - &threshold_shape {name: threshold_shape, description: '{{ doc("threshold_shape") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &verdict {name: verdict, description: '{{ doc("life_extension_verdict") }}'}
  - &weibull_shape_absolute {name: weibull_shape_absolute,
      description: "The drawn weibull_shape, if its scale is absolute."}
  - &weibull_shape_relative {name: weibull_shape_relative,
      description: "The drawn multiple of weibull_shape, if its scale is relative."}

models:
  - name: int_life_extension__faults
    description: One row per fault in the selected life-extension scenarios' inputs.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_life_extension__intervals
    description: One row per selected scenario and value that has an interval.
    columns: [*scenario_id, *value_id, *parameter_table, *value, *own_name, *draw_key, *distribution, *scale,
      *lower_limit, *upper_limit, *specificity, *source_id, *seed_line, *precedence, *parameter, *point]

  - name: int_life_extension__periods
    description: One row per scenario, variation, starting period and later period.
    columns: [*scenario_id, *variation, *start_period, *start_age, *period, *age, *survival, *relative_morbidity_cost,
      *cost_hazard_ratio, *cost_gain, *survival_gain, *baseline_cost, *baseline_life_years, *morbidity_savings,
      *life_extension_cost, *life_years_gained, *life_table_years_gained, *life_table_extension_cost, *programme_cost,
      *currency, *price_year]

  - name: int_life_extension__reconciliation
    description: One row per figure that the paper claims.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_life_extension__reconciliation_faults
    description: One row per figure of the paper that is not reproduced.
    config: {meta: {needs_build: true}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_life_extension__thresholds
    description: One row per scenario that some Weibull shape makes break even.
    columns: [*scenario_id, *threshold_shape]

  - name: int_life_extension__totals
    description: One row per scenario, variation and starting period.
    columns: [*scenario_id, *variation, *start_period, *start_age, *currency, *price_year, *programme_cost,
      *baseline_cost, *baseline_life_years, *morbidity_savings, *life_extension_cost, *life_years_gained,
      *life_table_years_gained, *life_table_extension_cost, *net_cost, *life_table_net_cost, *relative_change,
      *any_gain, *icer, *elasticity, *savings_indicator, *verdict]

  - name: int_life_extension__values
    description: One row per scenario and value.
    columns: [*scenario_id, *value_id, *parameter_table, *value]

  - name: int_life_extension__variations
    description: One row per scenario and variation.
    columns: [*scenario_id, *death_probability_absolute, *death_probability_relative, *annual_cost_absolute,
      *annual_cost_relative, *relative_morbidity_cost_absolute, *relative_morbidity_cost_relative,
      *hazard_ratio_absolute, *hazard_ratio_relative, *weibull_shape_absolute, *weibull_shape_relative,
      *programme_cost_absolute, *programme_cost_relative, *variation]
