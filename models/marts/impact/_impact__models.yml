version: 2

anchors:
  - &flag {data_type: boolean, constraints: [{type: not_null, warn_unsupported: false}]}
  - &number {data_type: double, constraints: [{type: not_null, warn_unsupported: false}]}
  - &text {data_type: string, constraints: [{type: not_null, warn_unsupported: false}]}
  - &whole {data_type: integer, constraints: [{type: not_null, warn_unsupported: false}]}
  - &optional_count {data_type: bigint, constraints: []}
  - &optional_flag {data_type: boolean, constraints: []}
  - &optional_number {data_type: double, constraints: []}
  - &optional_text {data_type: string, constraints: []}
  - &optional_whole {data_type: integer, constraints: []}

  - &affected {<<: *optional_count, name: affected, description: '{{ doc("affected") }}'}
  - &age_group {<<: *text, name: age_group, description: '{{ doc("age_group") }}'}
  - &area {<<: *text, name: area, description: '{{ doc("area") }}'}
  - &area_in_calculator {<<: *optional_text, name: area, description: '{{ doc("area_or_all") }}'}
  - &assumption {<<: *text, name: assumption, description: What the joint effect assumes.}
  - &attributable_cases {<<: *number, name: attributable_cases,
      description: New cases a year that the risk factor causes.}
  - &attributable_dalys {<<: *number, name: attributable_dalys,
      description: Disability-adjusted life-years lost to the attributable cases.}
  - &attributable_fraction {<<: *number, name: attributable_fraction,
      description: The population attributable fraction (PAF). Negative for a protective exposure. Never sum it.}
  - &attributable_medical_cost {<<: *number, name: attributable_medical_cost,
      description: "Medical cost of the attributable cases, in the row's currency and price year."}
  - &attributable_municipal_cost {<<: *number, name: attributable_municipal_cost,
      description: "Municipal cost of the attributable cases, in the row's currency and price year."}
  - &attributable_qalys_lost {<<: *number, name: attributable_qalys_lost,
      description: Quality-adjusted life-years lost to the attributable cases.}
  - &attributable_sickness_insurance {<<: *number, name: attributable_sickness_insurance,
      description: "Sickness insurance for the attributable cases, in the row's currency and price year."}
  - &attributable_total_cost {<<: *number, name: attributable_total_cost,
      description: "Their cost to the three payers together, in the row's currency and price year."}
  - &balance {<<: *number, name: balance, description: '{{ doc("balance") }}'}
  - &base_result {<<: *number, name: base_result, description: '{{ doc("base_result") }}'}
  - &baseline_cases {<<: *number, name: baseline_cases, description: '{{ doc("baseline_cases") }}'}
  - &break_even_year {<<: *optional_whole, name: break_even_year, description: '{{ doc("break_even_year") }}'}
  - &breakdown {<<: *text, name: breakdown,
      description: "What the row is broken down by: total, disease, area or payer. A payer's rows hold its returns."}
  - &budget {<<: *number, name: budget, description: '{{ doc("budget") }}'}
  - &cases_avoided {<<: *number, name: cases_avoided, description: '{{ doc("cases_avoided") }}'}
  - &cases_avoided_per_100k {<<: *optional_number, name: cases_avoided_per_100k,
      description: "Cases avoided per 100,000 people that the model covers in the area."}
  - &cause {<<: *optional_text, name: cause, description: '{{ doc("cause") }}'}
  - &column_label {<<: *text, name: column_label, description: '{{ doc("column_label") }}'}
  - &computed {<<: *number, name: computed, description: '{{ doc("computed") }}'}
  - &cost_discount_rate {<<: *optional_number, name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_saved {<<: *number, name: cost_saved,
      description: "The payer's undiscounted savings in the year, in the row's currency and price year."}
  - &currency {<<: *text, name: currency, description: '{{ doc("currency") }}'}
  - &dalys_averted {<<: *number, name: dalys_averted, description: '{{ doc("dalys_averted") }}'}
  - &dalys_averted_per_100k {<<: *optional_number, name: dalys_averted_per_100k,
      description: "DALYs averted per 100,000 people that the model covers in the area."}
  - &difference {<<: *number, name: difference, description: '{{ doc("difference") }}'}
  - &difference_class {<<: *text, name: difference_class, description: '{{ doc("difference_class") }}'}
  - &discounted_cost_saved {<<: *number, name: discounted_cost_saved, description: "The savings, discounted to year 0."}
  - &discounted_programme_cost {<<: *number, name: discounted_programme_cost,
      description: '{{ doc("discounted_programme_cost") }}'}
  - &discounted_programme_cost_optional {<<: [*optional_number, *discounted_programme_cost]}
  - &discounted_qalys {<<: *number, name: discounted_qalys,
      description: "Discounted QALYs gained in the year. The figure repeats for each payer, so never sum it over
        payers."}
  - &discounted_qalys_in_returns {<<: *number, name: discounted_qalys,
      description: "QALYs gained, discounted to year 0."}
  - &disease {<<: *text, name: disease, description: '{{ doc("disease") }}'}
  - &distribution {<<: *optional_text, name: distribution, description: '{{ doc("distribution") }}'}
  - &drawn_parameters {<<: *whole, name: drawn_parameters, description: '{{ doc("drawn_parameters") }}'}
  - &drawn_values {<<: *whole, name: drawn_values, description: '{{ doc("drawn_values") }}'}
  - &female_ages {<<: *optional_text, name: female_ages, description: '{{ doc("female_ages") }}'}
  - &first_year {<<: *whole, name: first_year, description: '{{ doc("first_year") }}'}
  - &fixed_values {<<: *whole, name: fixed_values, description: '{{ doc("fixed_values") }}'}
  - &health_discount_rate {<<: *optional_number, name: health_discount_rate,
      description: '{{ doc("health_discount_rate") }}'}
  - &horizon_year {<<: *whole, name: horizon_year, description: '{{ doc("horizon_year") }}'}
  - &icer {<<: *optional_number, name: icer, description: '{{ doc("icer") }}'}
  - &impact_fraction {<<: *number, name: impact_fraction, description: '{{ doc("impact_fraction") }}'}
  - &interval_source {<<: *optional_text, name: interval_source, description: '{{ doc("interval_source") }}'}
  - &is_drawn {<<: *flag, name: is_drawn, description: '{{ doc("is_drawn") }}'}
  - &is_in_one_way {<<: *flag, name: is_in_one_way, description: '{{ doc("is_in_one_way") }}'}
  - &is_reachable {<<: *flag, name: is_reachable,
      description: True when the required reduction keeps every group's prevalence at zero or above.}
  - &is_spender {<<: *flag, name: is_spender, description: True when this payer spends on the programme in any year.}
  - &is_uniform {<<: *optional_flag, name: is_uniform, description: '{{ doc("is_uniform") }}'}
  - &is_uniform_required {<<: [*flag, *is_uniform]}
  - &largest_fall {<<: *number, name: largest_fall,
      description: "The largest reduction, in percentage points, that keeps every group's prevalence at zero or above.
        Never sum it."}
  - &largest_fall_in_calculator {<<: *number, name: largest_fall,
      description: "The largest reduction, in percentage points, that keeps every group's prevalence between 0 and 1."}
  - &largest_fall_in_targets {<<: *number, name: largest_fall, description: '{{ doc("largest_fall") }}'}
  - &last_year_fall {<<: *optional_number, name: last_year_fall, description: '{{ doc("last_year_fall") }}'}
  - &last_year_fall_required {<<: [*number, *last_year_fall]}
  - &lower_95 {<<: *number, name: lower_95, description: '{{ doc("lower_95") }}'}
  - &lower_limit {<<: *optional_number, name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &lower_value {<<: *number, name: lower_value, description: '{{ doc("lower_value") }}'}
  - &male_ages {<<: *optional_text, name: male_ages, description: '{{ doc("male_ages") }}'}
  - &mean {<<: *number, name: mean, description: '{{ doc("mean") }}'}
  - &measure {<<: *text, name: measure, description: '{{ doc("measure") }}'}
  - &medical_cost_saved {<<: *number, name: medical_cost_saved, description: '{{ doc("medical_cost_saved") }}'}
  - &medical_cost_saved_per_100k {<<: *optional_number, name: medical_cost_saved_per_100k,
      description: "Medical costs saved per 100,000 people that the model covers in the area, in the row's currency and
        price year."}
  - &member {<<: *text, name: member, description: "The disease, the area or the payer, or total."}
  - &message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &municipal_cost_saved {<<: *number, name: municipal_cost_saved, description: '{{ doc("municipal_cost_saved") }}'}
  - &municipal_cost_saved_per_100k {<<: *optional_number, name: municipal_cost_saved_per_100k,
      description: "Municipal costs saved per 100,000 people that the model covers in the area, in the row's currency
        and price year."}
  - &net_present_value {<<: *optional_number, name: net_present_value,
      description: Discounted savings less the discounted cost of the programme.}
  - &one_way_values {<<: *whole, name: one_way_values, description: '{{ doc("one_way_values") }}'}
  - &parameter {<<: *text, name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_optional {<<: [*optional_text, *parameter]}
  - &parameter_table {<<: *text, name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &payer {<<: *text, name: payer, description: '{{ doc("payer") }}'}
  - &payer_in_tornado {<<: *optional_text, name: payer,
      description: "Whose cost, net present value or return it is, or all. Empty for the other measures."}
  - &persons {<<: *number, name: persons, description: '{{ doc("persons") }}'}
  - &persons_in_targets {<<: *number, name: persons, description: '{{ doc("persons_in_targets") }}'}
  - &persons_moved {<<: *optional_number, name: persons_moved, description: '{{ doc("persons_moved") }}'}
  - &prevalence_today {<<: *optional_number, name: prevalence_today, description: '{{ doc("prevalence_today") }}'}
  - &price_year {<<: *whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &probability_pays {<<: *optional_number, name: probability_pays, description: '{{ doc("probability_pays") }}'}
  - &programme_cost {<<: *number, name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &published {<<: *number, name: published, description: '{{ doc("published") }}'}
  - &qalys_gained {<<: *number, name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &qalys_gained_per_100k {<<: *optional_number, name: qalys_gained_per_100k,
      description: "QALYs gained per 100,000 people that the model covers in the area."}
  - &relative_difference {<<: *optional_number, name: relative_difference,
      description: '{{ doc("relative_difference") }}'}
  - &relative_fall {<<: *optional_number, name: relative_fall, description: '{{ doc("relative_fall") }}'}
  - &required_fall {<<: *optional_number, name: required_fall,
      description: "The reduction in prevalence, in percentage points, to which the targets must be scaled to repay the
        budget. Empty when no reduction saves this payer anything."}
  - &result_at_lower {<<: *number, name: result_at_lower, description: '{{ doc("result_at_lower") }}'}
  - &result_at_upper {<<: *number, name: result_at_upper, description: '{{ doc("result_at_upper") }}'}
  - &return_per_unit {<<: *optional_number, name: return_per_unit, description: '{{ doc("return_per_unit") }}'}
  - &risk_factor {<<: *text, name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &row_label {<<: *text, name: row_label, description: '{{ doc("row_label") }}'}
  - &saved_per_point {<<: *number, name: saved_per_point,
      description: Discounted savings for each percentage point of target_fall.}
  - &scale {<<: *optional_text, name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {<<: *text, name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_saved {<<: *number, name: sickness_insurance_saved,
      description: '{{ doc("sickness_insurance_saved") }}'}
  - &sickness_insurance_saved_per_100k {<<: *optional_number, name: sickness_insurance_saved_per_100k,
      description: "Sickness insurance saved per 100,000 people that the model covers in the area, in the row's currency
        and price year."}
  - &source_id {<<: *optional_text, name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {<<: *text, name: source_table, description: '{{ doc("source_table") }}'}
  - &start_year {<<: *optional_whole, name: start_year, description: '{{ doc("start_year") }}'}
  - &swing {<<: *number, name: swing, description: '{{ doc("swing") }}'}
  - &swing_rank {<<: *whole, name: swing_rank, description: '{{ doc("swing_rank") }}'}
  - &target_fall {<<: *optional_number, name: target_fall, description: '{{ doc("target_fall") }}'}
  - &target_fall_required {<<: [*number, *target_fall]}
  - &target_fall_in_calculator {<<: *optional_number, name: target_fall,
      description: "The scenario's own target reduction in prevalence, in percentage points. Empty where it has no
        target: the measures are then for the same reduction in every group."}
  - &target_year {<<: *optional_whole, name: target_year, description: '{{ doc("target_year") }}'}
  - &target_year_required {<<: [*whole, *target_year]}
  - &total_cost_saved {<<: *number, name: total_cost_saved, description: '{{ doc("total_cost_saved") }}'}
  - &total_cost_saved_per_100k {<<: *optional_number, name: total_cost_saved_per_100k,
      description: "All three payers' savings per 100,000 people that the model covers in the area, in the row's
        currency and price year."}
  - &turns_back {<<: *optional_flag, name: turns_back, description: '{{ doc("turns_back") }}'}
  - &upper_95 {<<: *number, name: upper_95, description: '{{ doc("upper_95") }}'}
  - &upper_limit {<<: *optional_number, name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &upper_value {<<: *number, name: upper_value, description: '{{ doc("upper_value") }}'}
  - &value_count {<<: *whole, name: value_count, description: '{{ doc("value_count") }}'}
  - &verdict {<<: *text, name: verdict, description: '{{ doc("verdict") }}'}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}
  - &year {<<: *whole, name: year, description: '{{ doc("year") }}'}

models:
  - name: fct_impact
    description: >-
      Cases avoided, costs saved and health gained. One row per scenario, area, risk factor, disease, sex, age group and
      year. Benefits are positive and undiscounted. Never sum over risk factors.
    columns: [*scenario_id, *area, *risk_factor, *disease, *sex, *age_group, *year, *baseline_cases, *impact_fraction,
      *cases_avoided, *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved,
      *qalys_gained, *dalys_averted, *currency, *price_year]

  - name: fct_impact_area_summary
    description: >-
      Totals by area, from the first year to each horizon, also per 100,000 people. One row per scenario, area, risk
      factor and horizon. Never sum over horizons or risk factors, and never sum a figure per 100,000.
    config: {meta: {summarises: fct_impact}}
    columns: [*scenario_id, *area, *risk_factor, *first_year, *horizon_year, *persons, *cases_avoided,
      *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved, *qalys_gained,
      *dalys_averted, *currency, *price_year, *cases_avoided_per_100k, *medical_cost_saved_per_100k,
      *municipal_cost_saved_per_100k, *sickness_insurance_saved_per_100k, *total_cost_saved_per_100k,
      *qalys_gained_per_100k, *dalys_averted_per_100k]

  - name: fct_impact_attributable
    description: >-
      The attributable burden: what each risk factor causes in one year at baseline prevalence. One row per scenario,
      area, risk factor, disease, sex and age group. Never sum over risk factors.
    columns: [*scenario_id, *area, *risk_factor, *disease, *sex, *age_group, *baseline_cases, *attributable_fraction,
      *attributable_cases, *attributable_medical_cost, *attributable_municipal_cost, *attributable_sickness_insurance,
      *attributable_total_cost, *attributable_qalys_lost, *attributable_dalys, *currency, *price_year]

  - name: fct_impact_balances
    description: >-
      Discounted cash flows with their cumulative balance. One row per scenario, risk factor, payer and year. The payer
      all is the total of the others, and the risk factor joint bears every cost, so never sum over either.
    config: {meta: {summarises: fct_impact_cash_flows}}
    columns: [*scenario_id, *risk_factor, *payer, *year, *discounted_programme_cost, *discounted_cost_saved,
      *discounted_qalys, *currency, *price_year, *balance, *is_spender]

  - name: fct_impact_break_even
    description: >-
      Threshold analysis: the reduction in prevalence that would repay a programme or a budget. One row per scenario,
      risk factor with a target, and payer. Never sum rows.
    columns: [*scenario_id, *risk_factor, *payer, *budget, *saved_per_point, *required_fall, *largest_fall,
      *is_reachable, *currency, *price_year, *target_fall, *target_year]

  - name: fct_impact_calculator
    description: >-
      The figures that the report's sliders multiply: the effect of one percentage point of the scenario's own targets,
      from the first year to each horizon. One row per scenario, area or all areas, risk factor and horizon. Never sum
      rows.
    config: {meta: {summarises: fct_impact_per_point}}
    columns: [*scenario_id, *area_in_calculator, *risk_factor, *horizon_year, *target_fall_in_calculator,
      *last_year_fall, *target_year, *is_uniform, *largest_fall_in_calculator, *cases_avoided, *medical_cost_saved,
      *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved, *qalys_gained, *dalys_averted, *currency,
      *price_year]

  - name: fct_impact_cash_flows
    description: >-
      Each payer's yearly spending and savings. One row per scenario, risk factor, payer and year from 0. The risk
      factor joint is the joint effect of all of them, and bears every cost. Never sum over risk factors.
    columns: [*scenario_id, *risk_factor, *payer, *year, *programme_cost, *cost_saved, *discounted_programme_cost,
      *discounted_cost_saved, *discounted_qalys, *currency, *price_year]

  - name: fct_impact_intervals
    description: >-
      Means and 95% intervals from the probabilistic sensitivity analysis. One row per scenario, risk factor or joint,
      breakdown and member, horizon and measure. Never sum limits.
    columns: [*scenario_id, *risk_factor, *breakdown, *member, *horizon_year, *measure, *base_result, *mean, *lower_95,
      *upper_95, *currency, *price_year, *probability_pays]

  - name: fct_impact_joint
    description: >-
      The joint effect of the risk factors, assuming that they are independent. Undiscounted. One row per scenario,
      area, disease, sex, age group and year.
    columns: [*scenario_id, *area, *disease, *sex, *age_group, *year, *baseline_cases, *impact_fraction, *cases_avoided,
      *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved, *qalys_gained,
      *dalys_averted, *assumption, *currency, *price_year]

  - name: fct_impact_per_point
    description: >-
      The effect of reducing prevalence by one percentage point, by the first year of results, in every group where
      anybody is exposed. Multiply it by any reduction up to largest_fall. One row per scenario, area, risk factor and
      year. Never sum over risk factors.
    columns: [*scenario_id, *area, *risk_factor, *year, *cases_avoided, *medical_cost_saved, *municipal_cost_saved,
      *sickness_insurance_saved, *total_cost_saved, *qalys_gained, *dalys_averted, *largest_fall, *currency,
      *price_year]

  - name: fct_impact_reconciliation
    description: >-
      The RHS report's tables 13 to 21 beside the model's figures. One row per published cell. Benefits are positive.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed, *difference,
      *relative_difference, *difference_class, *cause]

  - name: fct_impact_returns
    description: >-
      Net present value, return and cost per QALY, over all years. One row per scenario, risk factor and payer. The
      payer all is the total of the others, and the risk factor joint bears every cost, so never sum rows.
    columns: [*scenario_id, *risk_factor, *payer, *discounted_programme_cost_optional, *discounted_cost_saved,
      *net_present_value, *return_per_unit, *break_even_year, *discounted_qalys_in_returns, *icer, *verdict, *currency,
      *price_year, *cost_discount_rate, *health_discount_rate]

  - name: fct_impact_summary
    description: >-
      Undiscounted totals from first_year to horizon_year. One row per scenario, risk factor and horizon. Never sum over
      horizons or risk factors.
    columns: [*scenario_id, *risk_factor, *first_year, *horizon_year, *cases_avoided, *medical_cost_saved,
      *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved, *qalys_gained, *dalys_averted, *currency,
      *price_year]

  - name: fct_impact_targets
    description: >-
      How far, from when and at which ages the targets change prevalence. One row per scenario, risk factor and area,
      and one with no area for all areas together. Never sum rows.
    columns: [*scenario_id, *area_in_calculator, *risk_factor, *persons_in_targets, *is_uniform_required,
      *target_year_required, *target_fall_required, *last_year_fall_required, *largest_fall_in_targets,
      *prevalence_today, *persons_moved, *relative_fall, *start_year, *turns_back, *female_ages, *male_ages]

  - name: fct_impact_tornado
    description: >-
      Results of the one-way sensitivity analysis. One row per scenario, risk factor or joint, payer, measure and
      parameter that changes the measure. Never sum rows.
    columns: [*scenario_id, *risk_factor, *measure, *parameter, *base_result, *lower_value, *result_at_lower,
      *upper_value, *result_at_upper, *swing, *swing_rank, *currency, *price_year, *payer_in_tornado]

  - name: fct_impact_uncertainty_warnings
    description: Warnings about a scenario's uncertainty intervals. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]

  - name: fct_impact_varied_counts
    description: >-
      How many input values the sensitivity analyses varied. One row per scenario and kind of parameter, for scenarios
      with a probabilistic or one-way analysis.
    config: {meta: {summarises: fct_impact_varied_parameters}}
    columns: [*scenario_id, *parameter_table, *drawn_parameters, *drawn_values, *one_way_values, *fixed_values,
      *interval_source]

  - name: fct_impact_varied_parameters
    description: >-
      What the sensitivity analyses varied. One row per scenario and uncertain parameter, and one for the values of each
      kind that were held fixed.
    columns: [*scenario_id, *parameter_table, *parameter_optional, *is_drawn, *is_in_one_way, *distribution, *scale,
      *lower_limit, *upper_limit, *source_id, *value_count]

  - name: fct_impact_warnings
    description: Warnings about a scenario's population, targets or parameters. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]
