version: 2

anchors:
  - &added_share {name: added_share, description: The share of the reduction that comes to act in this year.}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &amount {name: amount, description: Its sum over the groups.}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &baseline_cases {name: baseline_cases, description: '{{ doc("baseline_cases") }}'}
  - &cases_avoided {name: cases_avoided, description: '{{ doc("cases_avoided") }}'}
  - &cause {name: cause, description: '{{ doc("cause") }}'}
  - &column_label {name: column_label, description: '{{ doc("column_label") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &computed {name: computed, description: '{{ doc("computed") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &current_prevalence {name: current_prevalence, description: '{{ doc("current_prevalence") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &cut {name: cut, description: "How much of the lagged reduction cannot be made, as a fraction of the group."}
  - &daly_weight {name: daly_weight, description: '{{ doc("daly_weight") }}'}
  - &dalys_averted {name: dalys_averted, description: '{{ doc("dalys_averted") }}'}
  - &difference_class {name: difference_class, description: '{{ doc("difference_class") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &distribution {name: distribution, description: '{{ doc("distribution") }}'}
  - &draw_key {name: draw_key, description: '{{ doc("draw_key") }}'}
  - &drawn_value {name: drawn_value, description: '{{ doc("drawn_value") }}'}
  - &exposure_key {name: exposure_key, description: '{{ doc("exposure_key") }}'}
  - &fall_year {name: fall_year, description: "The year of the reduction in prevalence, counted from the base year."}
  - &fixed_fall {name: fixed_fall,
      description: "The part of the acting reduction that does not depend on today's prevalence, as a fraction of the
        group."}
  - &former_excess_risk {name: former_excess_risk, description: '{{ doc("former_excess_risk") }}'}
  - &impact_fraction {name: impact_fraction, description: '{{ doc("impact_fraction") }}'}
  - &incidence_key {name: incidence_key, description: "Stands for the parameter set, disease, sex and age group."}
  - &incidence_line {name: incidence_line, description: '{{ doc("incidence_line") }}'}
  - &incidence_rate {name: incidence_rate, description: '{{ doc("incidence_rate") }}'}
  - &insured_share {name: insured_share,
      description: Share of the age group's years that lie below the end of sickness insurance.}
  - &is_combined {name: is_combined, description: '{{ doc("combine_risk_factors") }}'}
  - &is_own {name: is_own, description: '{{ doc("is_own") }}'}
  - &is_own_rate {name: is_own_rate, description: '{{ doc("is_own_rate") }}'}
  - &is_shared {name: is_shared, description: True when several of the targeted risk factors act on the disease.}
  - &is_targeted {name: is_targeted, description: '{{ doc("is_targeted") }}'}
  - &is_worked_out {name: is_worked_out,
      description: True for the scenario whose cells stand for all with its shared_id.}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &measure {name: measure, description: '{{ doc("measure") }}'}
  - &medical_cost {name: medical_cost,
      description: "Medical cost per case and year, in the scenario's currency and price year."}
  - &medical_cost_saved {name: medical_cost_saved, description: '{{ doc("medical_cost_saved") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &multiplier {name: multiplier, description: '{{ doc("multiplier") }}'}
  - &municipal_cost {name: municipal_cost,
      description: "Municipal cost per case and year, in the scenario's currency and price year."}
  - &municipal_cost_saved {name: municipal_cost_saved, description: '{{ doc("municipal_cost_saved") }}'}
  - &origin {name: origin, description: '{{ doc("origin") }}'}
  - &overall_line {name: overall_line, description: '{{ doc("overall_line") }}'}
  - &overall_prevalence {name: overall_prevalence, description: '{{ doc("overall_prevalence") }}'}
  - &own_name {name: own_name, description: '{{ doc("own_name") }}'}
  - &parameter {name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &part {name: part, description: The measure.}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &per_persons {name: per_persons, description: '{{ doc("per_persons") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &point {name: point, description: '{{ doc("point") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &prevalence_fall {name: prevalence_fall, description: '{{ doc("prevalence_fall") }}'}
  - &prevalence_fall_in_lagged_paths {name: prevalence_fall,
      description: "The part of the reduction in prevalence that has come to act, as a fraction of the group."}
  - &prevalence_line {name: prevalence_line, description: '{{ doc("prevalence_line") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &proportional_share {name: proportional_share,
      description: How much the reduction grows for each unit that today's prevalence grows.}
  - &published {name: published, description: '{{ doc("published") }}'}
  - &qaly_weight {name: qaly_weight, description: "Quality of life with the disease, where 1 is full health."}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &reason {name: reason, description: '{{ doc("reason") }}'}
  - &relative_risk {name: relative_risk, description: '{{ doc("relative_risk") }}'}
  - &result {name: result, description: '{{ doc("result") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &risk_line {name: risk_line, description: '{{ doc("risk_line") }}'}
  - &row_label {name: row_label, description: '{{ doc("row_label") }}'}
  - &scale {name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &shared_id {name: shared_id, description: The same number for scenarios that differ only in their targets.}
  - &shared_stream {name: shared_stream, description: '{{ doc("shared_stream") }}'}
  - &shift {name: shift, description: What was added to every relative risk.}
  - &sickness_insurance_cost {name: sickness_insurance_cost,
      description: "Sickness insurance per insured case and year, in the scenario's currency and price year."}
  - &sickness_insurance_saved {name: sickness_insurance_saved, description: '{{ doc("sickness_insurance_saved") }}'}
  - &side {name: side, description: '{{ doc("side") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {name: source_table, description: '{{ doc("source_table") }}'}
  - &specificity {name: specificity, description: '{{ doc("specificity") }}'}
  - &stated_line {name: stated_line, description: '{{ doc("stated_line") }}'}
  - &target_area {name: target_area, description: '{{ doc("target_area") }}'}
  - &total_cost_saved {name: total_cost_saved, description: '{{ doc("total_cost_saved") }}'}
  - &unit_factor {name: unit_factor, description: '{{ doc("unit_factor") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &weight_line {name: weight_line, description: '{{ doc("weight_line") }}'}
  - &wholly_attributable {name: wholly_attributable, description: '{{ doc("wholly_attributable") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_impact__areas
    description: One row per scenario and area.
    columns: [*scenario_id, *area, *target_area, *shared_id, *is_worked_out]

  - name: int_impact__cells
    description: One row per shared_id, area, risk factor, disease, sex and age group.
    columns: [*shared_id, *area, *risk_factor, *disease, *sex, *age_group, *curve_key, *persons, *current_prevalence,
      *risk_lag, *relative_risk, *wholly_attributable, *incidence_rate, *medical_cost, *municipal_cost,
      *sickness_insurance_cost, *insured_share, *qaly_weight, *daly_weight, *currency, *price_year, *former_excess_risk]

  - name: int_impact__diseases
    description: One row per selected scenario, risk factor, disease, sex and age group.
    columns: [*scenario_id, *risk_factor, *disease, *sex, *age_group, *parameter_set, *incidence_key, *risk_lag,
      *curve_key, *relative_risk, *wholly_attributable, *medical_cost, *municipal_cost, *sickness_insurance_cost,
      *insured_share, *qaly_weight, *daly_weight, *currency, *price_year, *weight_line, *former_excess_risk, *risk_line]

  - name: int_impact__exposure_paths
    description: One row per targeted exposure and year of a reduction, for scenarios with an uncertainty analysis.
    columns: [*scenario_id, *risk_factor, *area, *sex, *age_group, *fall_year, *prevalence_fall, *proportional_share]

  - name: int_impact__falls
    description: One row per path of int_core__targets, lag curve and year of results.
    columns: [*scenario_id, *target_area, *risk_factor, *sex, *age_group, *curve_key, *year, *fixed_fall,
      *proportional_share]

  - name: int_impact__group_effects
    description: One row per scenario, targeted exposure, lag curve and year of results.
    columns: [*scenario_id, *area, *risk_factor, *year, *cases_avoided, *medical_cost_saved, *municipal_cost_saved,
      *sickness_insurance_saved, *total_cost_saved, *qalys_gained, *dalys_averted, *currency, *price_year]

  - name: int_impact__incidence
    description: One row per parameter set in use, disease, sex, age group and area.
    columns: [*incidence_key, *parameter_set, *disease, *sex, *age_group, *area, *incidence_rate, *per_persons,
      *is_own_rate, *incidence_line]

  - name: int_impact__intervals
    description: One row per selected scenario and value that has an interval.
    columns: [*scenario_id, *value_id, *parameter_table, *value, *unit_factor, *own_name, *draw_key, *distribution,
      *scale, *lower_limit, *upper_limit, *specificity, *source_id, *seed_line, *precedence, *parameter, *point,
      *origin, *multiplier, *shared_stream]

  - name: int_impact__lag_weights
    description: One row per scenario with lag curves, curve, year of a reduction and reported year in which it acts.
    columns: [*scenario_id, *risk_factor, *curve_key, *fall_year, *year, *added_share]

  - name: int_impact__lagged_cuts
    description: One row per exposure, variation, lag curve and year in which a reduction was cut.
    columns: [*exposure_key, *variation, *curve_key, *year, *cut]

  - name: int_impact__lagged_paths
    description: >-
      One row per targeted exposure, lag curve and year of results, for scenarios with an uncertainty analysis.
    columns: [*exposure_key, *curve_key, *year, *prevalence_fall_in_lagged_paths, *proportional_share]

  - name: int_impact__money_units
    description: One row per selected scenario.
    columns: [*scenario_id, *currency, *price_year]

  - name: int_impact__parameter_faults
    description: One row per fault in the selected scenarios' parameters.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_impact__programme_faults
    description: One row per fault in the prices of the selected scenarios' programme costs.
    config: {meta: {only_with_rows_in: programme_costs}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_impact__published_effects
    description: One row per risk factor, disease, year, shift of the relative risks and measure.
    columns: [*scenario_id, *risk_factor, *disease, *year, *shift, *part, *amount]

  - name: int_impact__reconciliation
    description: One row per cell of the RHS report's tables 13 to 21.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_impact__reconciliation_faults
    description: One row per published table that is reproduced less well than before.
    config: {meta: {needs_build: true}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_impact__uncertainty_faults
    description: One row per fault in the selected impact scenarios' intervals.
    config: {meta: {only_with_rows_in: impact_uncertainty}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_impact__unit_effects
    description: One row per shared_id, exposure, lag curve and year of results.
    columns: [*shared_id, *area, *risk_factor, *sex, *age_group, *curve_key, *year, *persons, *current_prevalence,
      *cases_avoided, *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved,
      *qalys_gained, *dalys_averted, *currency, *price_year]

  - name: int_impact__unused_rows
    description: One row per selected scenario and row of its parameter sets that no step used.
    columns: [*scenario_id, *parameter_set, *is_own, *seed, *seed_line, *disease, *reason]

  - name: int_impact__values
    description: One row per value that an analysis of a selected scenario may vary.
    columns: [*scenario_id, *value_id, *parameter_table, *risk_factor, *disease, *payer, *area, *sex, *age_group,
      *value, *unit_factor, *stated_line]

  - name: int_impact__variation_returns
    description: One row per scenario, variation, programme, payer who spends on it or all, and measure.
    columns: [*scenario_id, *variation, *risk_factor, *payer, *measure, *result]

  - name: int_impact__variation_totals
    description: One row per scenario, variation, risk factor and one of year, disease and area.
    columns: [*scenario_id, *variation, *risk_factor, *year, *disease, *area, *cases_avoided, *medical_cost_saved,
      *municipal_cost_saved, *sickness_insurance_saved, *total_cost_saved, *qalys_gained, *dalys_averted]

  - name: int_impact__variations
    description: One row per scenario, variation and parameter that it changes.
    columns: [*scenario_id, *variation, *parameter, *side, *drawn_value]

  - name: int_impact__varied_effects
    description: One row per scenario, variation, targeted exposure, disease and year of results.
    columns: [*scenario_id, *variation, *risk_factor, *year, *disease, *area, *incidence_key, *is_shared, *is_combined,
      *baseline_cases, *impact_fraction, *medical_cost, *municipal_cost, *sickness_insurance_cost, *insured_share,
      *qaly_weight, *daly_weight, *cases_avoided, *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved,
      *total_cost_saved, *qalys_gained, *dalys_averted]

  - name: int_impact__varied_exposures
    description: One row per targeted exposure of a scenario with an uncertainty analysis.
    columns: [*scenario_id, *area, *risk_factor, *sex, *age_group, *persons, *is_targeted, *target_area,
      *current_prevalence, *prevalence_line, *overall_prevalence, *overall_line, *is_combined, *exposure_key]
