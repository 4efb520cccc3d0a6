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

  - &added_years_cost {<<: *optional_number, name: added_years_cost, description: '{{ doc("added_years_cost") }}'}
  - &affected {<<: *optional_count, name: affected, description: '{{ doc("affected") }}'}
  - &age_group {<<: *text, name: age_group, description: The age group that the people are in during that year.}
  - &age_group_in_burden {<<: *text, name: age_group,
      description: The age group in the base year. Those past the last group with a prevalence have a band of their
        own.}
  - &area {<<: *text, name: area, description: '{{ doc("area") }}'}
  - &area_in_life_expectancy {<<: *optional_text, name: area, description: '{{ doc("area_or_all") }}'}
  - &area_rank {<<: *whole, name: area_rank,
      description: 1 for the area that gains the most years of life per inhabitant.}
  - &assumption {<<: *optional_text, name: assumption, description: '{{ doc("assumption") }}'}
  - &attributable_cases {<<: *number, name: attributable_cases,
      description: New cases in the base year that the risk factor causes.}
  - &attributable_deaths {<<: *number, name: attributable_deaths, description: Deaths in the base year that it causes.}
  - &attributable_ill {<<: *number, name: attributable_ill,
      description: "People whom it has made ill, or the year's cases of an acute event. One with two diseases counts in
        both."}
  - &attributable_medical_cost {<<: *optional_number, name: attributable_medical_cost,
      description: "Medical care for those ill in the base year, in the row's currency and price year. Empty when it is
        not counted."}
  - &attributable_municipal_cost {<<: *optional_number, name: attributable_municipal_cost,
      description: "Municipal care for those ill in the base year, in the row's currency and price year. Empty when it
        is not counted."}
  - &attributable_production_cost {<<: *optional_number, name: attributable_production_cost,
      description: "Lost production for those ill in the base year, in the row's currency and price year. Empty when it
        is not counted."}
  - &attributable_sickness_insurance_cost {<<: *optional_number, name: attributable_sickness_insurance_cost,
      description: "Sickness insurance for those ill in the base year, in the row's currency and price year. Empty when
        it is not counted."}
  - &balance {<<: *optional_number, name: balance, description: '{{ doc("balance") }}'}
  - &base_result {<<: *number, name: base_result, description: '{{ doc("base_result") }}'}
  - &baseline_cases {<<: *number, name: baseline_cases,
      description: "New cases at baseline, with no change in prevalence."}
  - &baseline_disease_free_years {<<: *optional_number, name: baseline_disease_free_years,
      description: "Remaining years free of the chronic diseases, at baseline. Empty when the set has no such disease."}
  - &baseline_life_expectancy {<<: *number, name: baseline_life_expectancy,
      description: "Remaining life expectancy at baseline, in years."}
  - &basis {<<: *text, name: basis, description: '{{ doc("basis") }}'}
  - &basis_optional {<<: [*optional_text, *basis]}
  - &break_even_year {<<: *optional_whole, name: break_even_year, description: '{{ doc("break_even_year") }}'}
  - &budget {<<: *number, name: budget, description: '{{ doc("budget") }}'}
  - &calendar_year {<<: *optional_whole, name: calendar_year, description: '{{ doc("calendar_year") }}'}
  - &care_cost_per_qaly {<<: *optional_number, name: care_cost_per_qaly,
      description: "The perspective's net cost of care per QALY gained, as present values and before any programme's
        cost. Empty where it saves money."}
  - &case_years_avoided {<<: *number, name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {<<: *number, name: cases_avoided, description: '{{ doc("followed_cases_avoided") }}'}
  - &cause {<<: *optional_text, name: cause, description: '{{ doc("cause") }}'}
  - &caveat {<<: *text, name: caveat, description: '{{ doc("caveat") }}'}
  - &caveat_sv {<<: *text, name: caveat_sv, description: '{{ doc("caveat_sv") }}'}
  - &column_label {<<: *text, name: column_label, description: '{{ doc("column_label") }}'}
  - &computed {<<: *number, name: computed, description: '{{ doc("computed") }}'}
  - &concerns_targets {<<: *optional_flag, name: concerns_targets, description: '{{ doc("concerns_targets") }}'}
  - &cost_discount_rate {<<: *number, name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_per_added_year {<<: *optional_number, name: cost_per_added_year,
      description: "The region's unrelated future costs per year of life gained, as the model counts them, in the row's
        currency and price year."}
  - &counted_as {<<: *text, name: counted_as,
      description: "chronic, event (acute: each case lasts a year), deaths_only, or left_out (counted inside the
        disease in part_of)."}
  - &county_code {<<: *optional_text, name: county_code, description: '{{ doc("county_code") }}'}
  - &cumulative_balance {<<: *optional_number, name: cumulative_balance,
      description: "The payer's yearly balances, summed up to and including this year."}
  - &currency {<<: *optional_text, name: currency, description: '{{ doc("currency") }}'}
  - &days_gained {<<: *number, name: days_gained, description: "The gain in life expectancy, in days."}
  - &deaths {<<: *number, name: deaths, description: Deaths from all causes at baseline.}
  - &deaths_postponed {<<: *number, name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &deaths_postponed_per_100k {<<: *number, name: deaths_postponed_per_100k,
      description: "Deaths postponed per 100,000 inhabitants in the base year."}
  - &difference {<<: *number, name: difference, description: '{{ doc("difference") }}'}
  - &difference_class {<<: *text, name: difference_class, description: '{{ doc("difference_class") }}'}
  - &discounted_added_years_cost {<<: *optional_number, name: discounted_added_years_cost,
      description: '{{ doc("discounted_added_years_cost") }}'}
  - &discounted_cost_saved {<<: *optional_number, name: discounted_cost_saved,
      description: '{{ doc("discounted_cost_saved") }}'}
  - &discounted_disease_cost_saved {<<: *optional_number, name: discounted_disease_cost_saved,
      description: '{{ doc("discounted_disease_cost_saved") }}'}
  - &discounted_programme_cost {<<: *number, name: discounted_programme_cost,
      description: '{{ doc("discounted_programme_cost") }}'}
  - &discounted_programme_cost_optional {<<: [*optional_number, *discounted_programme_cost]}
  - &discounted_qalys {<<: *number, name: discounted_qalys, description: '{{ doc("discounted_qalys") }}'}
  - &disease {<<: *text, name: disease, description: '{{ doc("disease") }}'}
  - &disease_cost_saved {<<: *optional_number, name: disease_cost_saved,
      description: '{{ doc("followed_disease_cost_saved") }}'}
  - &disease_free_days_gained {<<: *optional_number, name: disease_free_days_gained,
      description: "The gain in time free of the chronic diseases, in days."}
  - &disease_free_years_gained {<<: *optional_number, name: disease_free_years_gained,
      description: "The gain in time free of the chronic diseases, in years."}
  - &distribution {<<: *optional_text, name: distribution, description: '{{ doc("distribution") }}'}
  - &drawn_parameters {<<: *whole, name: drawn_parameters, description: '{{ doc("drawn_parameters") }}'}
  - &drawn_values {<<: *whole, name: drawn_values, description: '{{ doc("drawn_values") }}'}
  - &essential_for {<<: *optional_text, name: essential_for, description: '{{ doc("essential_for") }}'}
  - &exposure {<<: *text, name: exposure,
      description: "current for those who have the risk factor, or former for those who had it."}
  - &female_ages {<<: *optional_text, name: female_ages, description: '{{ doc("female_ages") }}'}
  - &first_year {<<: *whole, name: first_year, description: '{{ doc("first_year") }}'}
  - &fixed_values {<<: *whole, name: fixed_values, description: '{{ doc("fixed_values") }}'}
  - &has_cases {<<: *optional_flag, name: has_cases,
      description: False for a disease that only causes deaths. Empty for one that is counted inside another.}
  - &has_deaths {<<: *optional_flag, name: has_deaths, description: True when deaths from the disease are counted.}
  - &has_medical_cost {<<: *optional_flag, name: has_medical_cost,
      description: True when the disease's medical care is counted.}
  - &has_municipal_cost {<<: *optional_flag, name: has_municipal_cost,
      description: True when the disease's municipal care is counted.}
  - &has_production_cost {<<: *optional_flag, name: has_production_cost,
      description: True when the disease's lost production is counted.}
  - &has_same_falls {<<: *flag, name: has_same_falls,
      description: True when prevalence is reduced by the same percentage points in all the scenario's areas.}
  - &has_same_rates {<<: *flag, name: has_same_rates,
      description: "True when all the scenario's areas have the same disease rates, based on the same prevalence."}
  - &has_sickness_insurance_cost {<<: *optional_flag, name: has_sickness_insurance_cost,
      description: True when the disease's sickness insurance is counted.}
  - &health_discount_rate {<<: *number, name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &horizon_year {<<: *whole, name: horizon_year, description: '{{ doc("horizon_year") }}'}
  - &icer {<<: *optional_number, name: icer,
      description: "Net cost per QALY gained, from this perspective. Empty where the savings cover the cost."}
  - &interval_source {<<: *optional_text, name: interval_source, description: '{{ doc("interval_source") }}'}
  - &is_drawn {<<: *flag, name: is_drawn, description: '{{ doc("is_drawn") }}'}
  - &is_in_one_way {<<: *flag, name: is_in_one_way, description: '{{ doc("is_in_one_way") }}'}
  - &is_reachable {<<: *flag, name: is_reachable,
      description: True when the required multiple keeps every group's prevalence between 0 and 1.}
  - &is_spender {<<: *flag, name: is_spender,
      description: True when the perspective bears a cost of the programme in any year.}
  - &is_uniform {<<: *flag, name: is_uniform, description: '{{ doc("is_uniform") }}'}
  - &label {<<: *optional_text, name: label, description: '{{ doc("assumption_label") }}'}
  - &label_sv {<<: *optional_text, name: label_sv, description: '{{ doc("assumption_label_sv") }}'}
  - &largest_fall {<<: *number, name: largest_fall, description: '{{ doc("largest_fall") }}'}
  - &largest_scale {<<: *number, name: largest_scale, description: '{{ doc("largest_scale") }}'}
  - &last_year_fall {<<: *number, name: last_year_fall, description: '{{ doc("last_year_fall") }}'}
  - &life_expectancy_gained {<<: *number, name: life_expectancy_gained,
      description: "The gain in life expectancy, in years."}
  - &life_years_change {<<: *optional_number, name: life_years_change,
      description: "The change in years of life gained from the base case, as a fraction of the base case."}
  - &life_years_gained {<<: *number, name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &life_years_gained_per_100k {<<: *number, name: life_years_gained_per_100k,
      description: "Years of life gained per 100,000 inhabitants in the base year."}
  - &lower_95 {<<: *number, name: lower_95, description: '{{ doc("lower_95") }}'}
  - &lower_limit {<<: *optional_number, name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &lower_value {<<: *number, name: lower_value, description: '{{ doc("lower_value") }}'}
  - &male_ages {<<: *optional_text, name: male_ages, description: '{{ doc("male_ages") }}'}
  - &mean {<<: *number, name: mean, description: '{{ doc("mean") }}'}
  - &mean_age {<<: *number, name: mean_age,
      description: "The inhabitants' mean age at the end of the base year, in whole years lived."}
  - &measure {<<: *text, name: measure, description: '{{ doc("measure") }}'}
  - &medical_added_years_cost {<<: *optional_number, name: medical_added_years_cost,
      description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost_change {<<: *optional_number, name: medical_cost_change,
      description: "The change in the region's saving on the diseases from the base case, as a fraction of its size."}
  - &medical_cost_saved {<<: *optional_number, name: medical_cost_saved,
      description: '{{ doc("followed_medical_cost_saved") }}'}
  - &medical_cost_saved_per_100k {<<: *optional_number, name: medical_cost_saved_per_100k,
      description: "Medical costs saved per 100,000 inhabitants in the base year, in the row's currency and price
        year."}
  - &medical_net_present_value {<<: *optional_number, name: medical_net_present_value,
      description: The region's discounted savings less what it spends on the programme. Empty when it spends nothing.}
  - &medical_net_saved {<<: *optional_number, name: medical_net_saved, description: '{{ doc("medical_net_saved") }}'}
  - &medical_net_saved_per_100k {<<: *optional_number, name: medical_net_saved_per_100k,
      description: "Medical costs saved, net, per 100,000 inhabitants in the base year, in the row's currency and price
        year."}
  - &message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &municipal_added_years_cost {<<: *optional_number, name: municipal_added_years_cost,
      description: '{{ doc("municipal_added_years_cost") }}'}
  - &municipal_cost_saved {<<: *optional_number, name: municipal_cost_saved,
      description: '{{ doc("followed_municipal_cost_saved") }}'}
  - &municipal_net_present_value {<<: *optional_number, name: municipal_net_present_value,
      description: "The municipalities' discounted savings less what they spend on the programme. Empty with no
        programme, or if they spend nothing and have no net figure."}
  - &municipal_net_saved {<<: *optional_number, name: municipal_net_saved,
      description: '{{ doc("municipal_net_saved") }}'}
  - &net_cost_saved {<<: *optional_number, name: net_cost_saved,
      description: "Disease costs saved less unrelated future costs, in the row's currency and price year. Empty when
        either is not counted."}
  - &net_present_value {<<: *optional_number, name: net_present_value,
      description: "Discounted savings on the row's basis, less the discounted cost of the programme."}
  - &one_way_values {<<: *whole, name: one_way_values, description: '{{ doc("one_way_values") }}'}
  - &parameter {<<: *text, name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_optional {<<: [*optional_text, *parameter]}
  - &parameter_table {<<: *text, name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &part_of {<<: *optional_text, name: part_of, description: '{{ doc("part_of") }}'}
  - &payer {<<: *text, name: payer, description: '{{ doc("payer") }}'}
  - &payer_in_budget {<<: *text, name: payer,
      description: "medical (the region), municipal, sickness_insurance, or other for an outside payer of a programme."}
  - &person_years {<<: *number, name: person_years, description: Person-years lived at baseline.}
  - &persons {<<: *number, name: persons, description: '{{ doc("persons") }}'}
  - &persons_in_targets {<<: *number, name: persons, description: '{{ doc("persons_in_targets") }}'}
  - &persons_moved {<<: *optional_number, name: persons_moved, description: '{{ doc("persons_moved") }}'}
  - &perspective {<<: *text, name: perspective, description: '{{ doc("perspective") }}'}
  - &perspective_optional {<<: [*optional_text, *perspective]}
  - &prevalence_today {<<: *optional_number, name: prevalence_today, description: '{{ doc("prevalence_today") }}'}
  - &price_year {<<: *optional_whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &probability_pays {<<: *optional_number, name: probability_pays, description: '{{ doc("probability_pays") }}'}
  - &production_saved {<<: *optional_number, name: production_saved, description: '{{ doc("production_saved") }}'}
  - &programme_cost {<<: *number, name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &programme_cost_in_budget {<<: *optional_number, name: programme_cost,
      description: What the payer spends on the programme in the year. Empty when the scenario has no programme.}
  - &public_net_present_value {<<: *optional_number, name: public_net_present_value,
      description: The public purse's discounted savings less the programme's whole cost. Empty with no programme.}
  - &published {<<: *number, name: published, description: '{{ doc("published") }}'}
  - &qalys_gained {<<: *number, name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &qalys_gained_per_100k {<<: *number, name: qalys_gained_per_100k,
      description: "QALYs gained per 100,000 inhabitants in the base year."}
  - &relative_difference {<<: *optional_number, name: relative_difference,
      description: '{{ doc("relative_difference") }}'}
  - &relative_fall {<<: *optional_number, name: relative_fall, description: '{{ doc("relative_fall") }}'}
  - &required_fall {<<: *optional_number, name: required_fall,
      description: The required multiple as a reduction in percentage points. Empty for several risk factors together.}
  - &required_scale {<<: *optional_number, name: required_scale,
      description: The multiple of the targets that repays the budget. Empty when none does.}
  - &result_at_lower {<<: *number, name: result_at_lower, description: '{{ doc("result_at_lower") }}'}
  - &result_at_upper {<<: *number, name: result_at_upper, description: '{{ doc("result_at_upper") }}'}
  - &return_per_unit {<<: *optional_number, name: return_per_unit,
      description: "Discounted savings on the row's basis, for each unit of money spent. Empty for one who spends
        none."}
  - &risk_factor {<<: *text, name: risk_factor, description: '{{ doc("risk_factor_or_joint") }}'}
  - &risk_factor_in_risk_factors {<<: *text, name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &row_label {<<: *text, name: row_label, description: '{{ doc("row_label") }}'}
  - &run_result {<<: *number, name: run_result, description: "The result of the second run, with the targets scaled."}
  - &scale {<<: *optional_text, name: scale, description: '{{ doc("scale") }}'}
  - &scaled_result {<<: *number, name: scaled_result, description: "The scenario's own result, times trial_scale."}
  - &scaling_error {<<: *optional_number, name: scaling_error,
      description: "How far the scaled result is above the second run's, as a fraction of the latter."}
  - &scenario_disease_free_years {<<: *optional_number, name: scenario_disease_free_years,
      description: "Remaining years free of the chronic diseases, in the scenario. Empty when the set has none."}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &scenario_life_expectancy {<<: *number, name: scenario_life_expectancy,
      description: "Remaining life expectancy in the scenario, in years."}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {<<: *text, name: sex, description: '{{ doc("sex") }}'}
  - &share_from_65 {<<: *number, name: share_from_65, description: The fraction of the inhabitants who are 65 or older.}
  - &sickness_insurance_net_present_value {<<: *optional_number, name: sickness_insurance_net_present_value,
      description: "Sickness insurance's savings less spending, as a present value. Empty with no spending."}
  - &sickness_insurance_saved {<<: *optional_number, name: sickness_insurance_saved,
      description: '{{ doc("followed_sickness_insurance_saved") }}'}
  - &slider_scale {<<: *number, name: slider_scale,
      description: The largest multiple of the targets that the report's calculator offers.}
  - &sort_order {<<: *whole, name: sort_order, description: '{{ doc("sort_order") }}'}
  - &source_id {<<: *optional_text, name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {<<: *text, name: source_table, description: '{{ doc("source_table") }}'}
  - &start_age {<<: *optional_whole, name: start_age,
      description: Age at the end of the base year. Empty for all ages together.}
  - &start_year {<<: *optional_whole, name: start_year, description: '{{ doc("start_year") }}'}
  - &swing {<<: *number, name: swing, description: '{{ doc("swing") }}'}
  - &swing_rank {<<: *whole, name: swing_rank, description: '{{ doc("swing_rank") }}'}
  - &target_fall {<<: *optional_number, name: target_fall, description: '{{ doc("target_fall") }}'}
  - &target_fall_required {<<: [*number, *target_fall]}
  - &target_year {<<: *optional_whole, name: target_year, description: '{{ doc("target_year") }}'}
  - &target_year_required {<<: [*whole, *target_year]}
  - &trial_scale {<<: *number, name: trial_scale, description: '{{ doc("trial_scale") }}'}
  - &turns_back {<<: *optional_flag, name: turns_back, description: '{{ doc("turns_back") }}'}
  - &upper_95 {<<: *number, name: upper_95, description: '{{ doc("upper_95") }}'}
  - &upper_limit {<<: *optional_number, name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &upper_value {<<: *number, name: upper_value, description: '{{ doc("upper_value") }}'}
  - &value_count {<<: *whole, name: value_count, description: '{{ doc("value_count") }}'}
  - &vanishing_cost_per_year {<<: *optional_number, name: vanishing_cost_per_year,
      description: "The unrelated future cost per added year at which the region's undiscounted net saving is 0, in the
        row's currency and price year. Empty with no saving or no added years."}
  - &verdict {<<: *optional_text, name: verdict, description: '{{ doc("verdict") }}'}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}
  - &year {<<: *whole, name: year, description: '{{ doc("year") }}'}
  - &yearly_balance {<<: *optional_number, name: yearly_balance,
      description: "The saving on the diseases, less the care in added years and any programme's cost. Empty when the
        saving or that care is not counted."}

models:
  - name: fct_projection
    description: >-
      Life-years, QALYs and deaths under the joint effect of all the targets, undiscounted. One row per scenario, area,
      sex, age group and year. Benefits are positive, and a scenario's rows may all be summed.
    columns: [*scenario_id, *area, *sex, *age_group, *year, *person_years, *deaths, *life_years_gained,
      *deaths_postponed, *qalys_gained, *calendar_year]

  - name: fct_projection_added_years
    description: >-
      Threshold analysis of unrelated future costs: the cost of an added year of life at which the region's saving
      vanishes. Undiscounted. One row per scenario, risk factor or joint, and horizon. The joint effect also has horizon
      110, a lifetime. Never sum rows.
    columns: [*scenario_id, *risk_factor, *first_year, *horizon_year, *life_years_gained, *medical_cost_saved,
      *medical_added_years_cost, *medical_net_saved, *cost_per_added_year, *vanishing_cost_per_year, *currency,
      *price_year]

  - name: fct_projection_area_summary
    description: >-
      Undiscounted totals by area up to each horizon, also per 100,000 inhabitants. One row per scenario, risk factor or
      joint, area and horizon. Never sum over horizons or risk factors, and never sum a figure per 100,000.
    columns: [*scenario_id, *risk_factor, *area, *first_year, *horizon_year, *persons, *life_years_gained,
      *qalys_gained, *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved,
      *medical_added_years_cost, *medical_net_saved, *municipal_cost_saved, *sickness_insurance_saved,
      *production_saved, *currency, *price_year, *life_years_gained_per_100k, *qalys_gained_per_100k,
      *deaths_postponed_per_100k, *medical_cost_saved_per_100k, *medical_net_saved_per_100k,
      *municipal_added_years_cost, *municipal_net_saved]

  - name: fct_projection_assumptions
    description: >-
      The scenario analyses beside the base case, over all reported years. One row per scenario that has them, risk
      factor or joint, and analysis. Never sum rows.
    columns: [*scenario_id, *risk_factor, *assumption, *label, *label_sv, *sort_order, *first_year, *horizon_year,
      *life_years_gained, *qalys_gained, *deaths_postponed, *medical_cost_saved, *medical_net_saved, *life_years_change,
      *medical_cost_change, *vanishing_cost_per_year, *medical_net_present_value, *public_net_present_value, *currency,
      *price_year, *municipal_net_present_value, *sickness_insurance_net_present_value, *municipal_net_saved]

  - name: fct_projection_break_even
    description: >-
      Threshold analysis: the multiple of the targets that would repay a programme or a budget. One row per scenario,
      risk factor or joint, and perspective. Never sum rows.
    columns: [*scenario_id, *risk_factor, *perspective, *basis, *budget, *required_scale, *largest_scale, *is_reachable,
      *target_fall, *required_fall, *target_year, *currency, *price_year]

  - name: fct_projection_budget
    description: >-
      The budget table: each payer's undiscounted spending and savings under the joint effect. One row per scenario,
      payer and year. Every column of money but cumulative_balance may be summed.
    columns: [*scenario_id, *payer_in_budget, *year, *calendar_year, *programme_cost_in_budget, *disease_cost_saved,
      *added_years_cost, *yearly_balance, *cumulative_balance, *currency, *price_year]

  - name: fct_projection_burden
    description: >-
      Today's burden: what each risk factor causes in the base year, with no lag. One row per scenario, area, risk
      factor, exposure, disease, sex and age group. Never sum over risk factors, which overlap.
    columns: [*scenario_id, *area, *risk_factor_in_risk_factors, *exposure, *disease, *sex, *age_group_in_burden,
      *attributable_cases, *attributable_ill, *attributable_deaths, *attributable_medical_cost,
      *attributable_municipal_cost, *attributable_sickness_insurance_cost, *attributable_production_cost, *currency,
      *price_year]

  - name: fct_projection_cash_flows
    description: >-
      Yearly spending and savings, with their cumulative balance. One row per scenario, risk factor or joint,
      perspective and year from 0. Never sum over risk factors or perspectives.
    columns: [*scenario_id, *risk_factor, *perspective, *basis, *year, *programme_cost, *disease_cost_saved,
      *added_years_cost, *discounted_programme_cost, *discounted_disease_cost_saved, *discounted_added_years_cost,
      *discounted_cost_saved, *discounted_qalys, *balance, *is_spender, *currency, *price_year, *calendar_year]

  - name: fct_projection_caveats
    description: Known weaknesses of the sources that a scenario uses. One row per scenario and caveat.
    columns: [*scenario_id, *sort_order, *caveat, *caveat_sv, *essential_for, *concerns_targets]

  - name: fct_projection_costs
    description: >-
      Each payer's savings and unrelated future costs under the joint effect of all the targets, undiscounted. One row
      per scenario, area, sex, age group, year and payer. What is not counted is empty. Never add sickness insurance to
      lost production.
    columns: [*scenario_id, *area, *sex, *age_group, *year, *payer, *disease_cost_saved, *added_years_cost,
      *net_cost_saved, *currency, *price_year, *calendar_year]

  - name: fct_projection_coverage
    description: >-
      How each disease is modelled, and for which payers its costs are counted. One row per scenario and disease of its
      parameter set.
    columns: [*scenario_id, *disease, *counted_as, *has_medical_cost, *has_municipal_cost, *has_sickness_insurance_cost,
      *has_production_cost, *has_deaths, *part_of, *has_cases]

  - name: fct_projection_diseases
    description: >-
      Cases and years with each disease under the joint effect of all the targets. One row per scenario, area, sex, age
      group, year and disease. A scenario's rows may all be summed.
    columns: [*scenario_id, *area, *sex, *age_group, *year, *disease, *baseline_cases, *cases_avoided,
      *case_years_avoided, *calendar_year]

  - name: fct_projection_intervals
    description: >-
      Means and 95% intervals from the probabilistic sensitivity analysis. One row per scenario, joint effect or risk
      factor with a programme, perspective or none, horizon and measure. Never sum limits.
    columns: [*scenario_id, *risk_factor, *perspective_optional, *basis_optional, *horizon_year, *measure, *base_result,
      *mean, *lower_95, *upper_95, *probability_pays, *currency, *price_year]

  - name: fct_projection_life_expectancy
    description: >-
      Remaining life expectancy and disease-free years per person, at baseline and under the joint effect. One row per
      scenario, area or all areas, sex, and starting age or all ages. Never sum rows.
    columns: [*scenario_id, *area_in_life_expectancy, *sex, *start_age, *baseline_life_expectancy,
      *baseline_disease_free_years, *scenario_life_expectancy, *scenario_disease_free_years, *persons,
      *life_expectancy_gained, *disease_free_years_gained, *days_gained, *disease_free_days_gained]

  - name: fct_projection_ranking
    description: >-
      The areas ranked by years of life gained per inhabitant, under the joint effect and over all reported years.
      Undiscounted. One row per scenario and area with people.
    columns: [*scenario_id, *area, *county_code, *area_rank, *persons, *mean_age, *share_from_65, *first_year,
      *horizon_year, *life_years_gained_per_100k, *medical_cost_saved_per_100k, *medical_net_saved_per_100k,
      *has_same_falls, *has_same_rates, *currency, *price_year]

  - name: fct_projection_reconciliation
    description: >-
      The model beside outside figures: a register's later count of people with a disease, and other studies' estimates
      of today's burden. One row per scenario and comparison.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed, *difference,
      *relative_difference, *difference_class, *cause]

  - name: fct_projection_returns
    description: >-
      Net present value, return and cost per QALY, over all years. One row per scenario, risk factor or joint, and
      perspective. Read each with its basis. Never sum rows.
    columns: [*scenario_id, *risk_factor, *perspective, *basis, *discounted_programme_cost_optional,
      *discounted_disease_cost_saved, *discounted_added_years_cost, *discounted_cost_saved, *discounted_qalys,
      *break_even_year, *currency, *price_year, *net_present_value, *return_per_unit, *icer, *verdict,
      *cost_discount_rate, *health_discount_rate, *care_cost_per_qaly]

  - name: fct_projection_risk_factors
    description: >-
      The effect of each risk factor's targets alone, undiscounted. One row per scenario, risk factor, area and year.
      Never sum over risk factors.
    columns: [*scenario_id, *risk_factor_in_risk_factors, *area, *year, *life_years_gained, *qalys_gained,
      *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost,
      *medical_net_saved, *municipal_cost_saved, *sickness_insurance_saved, *production_saved, *currency, *price_year,
      *calendar_year, *municipal_added_years_cost, *municipal_net_saved]

  - name: fct_projection_scaling
    description: >-
      The error of the report's calculator: the joint effect scaled in proportion, beside a second run with the targets
      scaled. One row per scenario and measure, over all years. Never sum rows.
    columns: [*scenario_id, *measure, *trial_scale, *slider_scale, *scaled_result, *run_result, *scaling_error,
      *currency, *price_year]

  - name: fct_projection_summary
    description: >-
      Undiscounted totals from first_year to horizon_year. One row per scenario, risk factor or joint, and horizon.
      Never sum rows.
    config: {meta: {summarises: fct_projection_area_summary}}
    columns: [*scenario_id, *risk_factor, *first_year, *horizon_year, *life_years_gained, *qalys_gained,
      *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost,
      *medical_net_saved, *municipal_cost_saved, *sickness_insurance_saved, *production_saved, *currency, *price_year,
      *municipal_added_years_cost, *municipal_net_saved]

  - name: fct_projection_targets
    description: >-
      How far, from when and at which ages the targets change prevalence. One row per scenario, risk factor and area,
      and one with no area for all areas together. Never sum rows.
    columns: [*scenario_id, *area_in_life_expectancy, *risk_factor_in_risk_factors, *persons_in_targets, *is_uniform,
      *target_year_required, *target_fall_required, *last_year_fall, *largest_fall, *prevalence_today, *persons_moved,
      *relative_fall, *start_year, *turns_back, *female_ages, *male_ages]

  - name: fct_projection_tornado
    description: >-
      Results of the one-way sensitivity analysis. One row per scenario, joint effect or risk factor with a programme,
      perspective or none, measure and parameter that changes the measure. Never sum rows.
    columns: [*scenario_id, *risk_factor, *perspective_optional, *basis_optional, *measure, *parameter, *base_result,
      *lower_value, *result_at_lower, *upper_value, *result_at_upper, *swing, *swing_rank, *currency, *price_year]

  - name: fct_projection_varied_counts
    description: >-
      How many input values the sensitivity analyses varied. One row per scenario and kind of parameter, for scenarios
      with a probabilistic or one-way analysis.
    config: {meta: {summarises: fct_projection_varied_parameters}}
    columns: [*scenario_id, *parameter_table, *drawn_parameters, *drawn_values, *one_way_values, *fixed_values,
      *interval_source]

  - name: fct_projection_varied_parameters
    description: >-
      What the sensitivity analyses varied. One row per scenario and uncertain parameter, and one for the values of each
      kind that were held fixed.
    columns: [*scenario_id, *parameter_table, *parameter_optional, *is_drawn, *is_in_one_way, *distribution, *scale,
      *lower_limit, *upper_limit, *source_id, *value_count]

  - name: fct_projection_warnings
    description: Warnings about a scenario's inputs. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *message, *message_sv]
