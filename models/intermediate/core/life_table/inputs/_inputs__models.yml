version: 2

anchors:
  - &added_share {name: added_share, description: The share of the full effect that arrives in that year.}
  - &age {name: age, description: '{{ doc("age") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &annual_change {name: annual_change, description: '{{ doc("annual_change") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &band_age {name: band_age, description: '{{ doc("band_age") }}'}
  - &bounding_prevalence {name: bounding_prevalence,
      description: "Today's prevalence, where the line would take it below 0 or above 1."}
  - &case_fatality {name: case_fatality, description: '{{ doc("case_fatality") }}'}
  - &changes_key {name: changes_key, description: The same for all whose changes of exposure are equal.}
  - &current_prevalence {name: current_prevalence, description: '{{ doc("current_prevalence") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &daly_weight {name: daly_weight, description: '{{ doc("daly_weight") }}'}
  - &death_rate {name: death_rate, description: '{{ doc("death_rate") }}'}
  - &death_share {name: death_share, description: '{{ doc("death_share") }}'}
  - &direct_utility {name: direct_utility,
      description: The quality of life that comes directly from the change in the year.}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &disease_rates_key {name: disease_rates_key, description: The same for all whose disease rates are equal.}
  - &event_rates_key {name: event_rates_key, description: The same for all whose event rates are equal.}
  - &excess_lost {name: excess_lost, description: "How much of it is gone in the year, before the lag."}
  - &former_excess_risk {name: former_excess_risk, description: '{{ doc("former_excess_risk") }}'}
  - &from_reduction {name: from_reduction, description: The reduction in prevalence at the line's start.}
  - &from_year {name: from_year, description: The year in which the line starts.}
  - &incidence {name: incidence, description: '{{ doc("incidence") }}'}
  - &incidence_line {name: incidence_line, description: '{{ doc("incidence_line") }}'}
  - &incidence_rate {name: incidence_rate, description: '{{ doc("incidence_rate") }}'}
  - &inputs_id {name: inputs_id, description: '{{ doc("inputs_id") }}'}
  - &is_by_disease {name: is_by_disease, description: True when each disease's figures are kept.}
  - &is_chronic {name: is_chronic, description: '{{ doc("is_chronic") }}'}
  - &is_first_copy {name: is_first_copy, description: True for the rows of one owner of each key.}
  - &is_last {name: is_last, description: "True for the last line, after which the reduction stays as it is."}
  - &is_log_linear {name: is_log_linear, description: True when the risk is log-linear up to the exposed level.}
  - &is_own_rate {name: is_own_rate, description: '{{ doc("is_own_rate") }}'}
  - &lags_key {name: lags_key, description: '{{ doc("lags_key") }}'}
  - &last_year {name: last_year, description: The last year that is worked out.}
  - &life_table_id {name: life_table_id, description: '{{ doc("life_table_id") }}'}
  - &medical_cost {name: medical_cost, description: '{{ doc("medical_cost") }}'}
  - &municipal_cost {name: municipal_cost, description: '{{ doc("municipal_cost") }}'}
  - &overall_prevalence {name: overall_prevalence, description: '{{ doc("overall_prevalence") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &per_persons {name: per_persons, description: '{{ doc("per_persons") }}'}
  - &population_rates_key {name: population_rates_key, description: The same for all whose population rates are equal.}
  - &population_table_id {name: population_table_id,
      description: The life table with the same rates and the population's own incidence.}
  - &prevalence {name: prevalence, description: '{{ doc("prevalence") }}'}
  - &production_cost {name: production_cost, description: '{{ doc("production_cost") }}'}
  - &rated_group {name: rated_group, description: The age group whose incidence holds here.}
  - &rated_prevalence {name: rated_prevalence,
      description: The risk factor's prevalence among the people whose disease rates these are.}
  - &reductions_key {name: reductions_key, description: '{{ doc("reductions_key") }}'}
  - &relative_risk {name: relative_risk, description: '{{ doc("relative_risk") }}'}
  - &remission {name: remission, description: '{{ doc("remission") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &risk_lag {name: risk_lag, description: '{{ doc("risk_lag") }}'}
  - &risk_spread {name: risk_spread, description: The factor between the relative risk and each of its limits.}
  - &risks_key {name: risks_key, description: The same for all whose risks are equal.}
  - &run_id {name: run_id, description: '{{ doc("run_id") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_cost {name: sickness_insurance_cost, description: '{{ doc("sickness_insurance_cost") }}'}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &starting_excess {name: starting_excess, description: The excess exposure before any change.}
  - &stated_prevalence {name: stated_prevalence, description: Today's prevalence as its seed states it.}
  - &target_factor {name: target_factor, description: What a draw or a one-way case multiplies the targets by.}
  - &to_reduction {name: to_reduction, description: The reduction in prevalence at the line's end.}
  - &to_year {name: to_year, description: The year in which the line ends.}
  - &trend_years {name: trend_years, description: '{{ doc("trend_years") }}'}
  - &utility {name: utility, description: '{{ doc("utility") }}'}
  - &varied_disease_key {name: varied_disease_key, description: '{{ doc("plan_varied_disease_key") }}'}
  - &varied_side {name: varied_side, description: "-1 where that risk is at its lower limit, and 1 at its upper."}
  - &wholly_attributable {name: wholly_attributable, description: '{{ doc("wholly_attributable") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}
  - &years {name: years, description: "The number of the year, counted from 1 in the year of the reduction."}

models:
  - name: int_life_table__arms
    description: One row per run, area and sex.
    columns: [*run_id, *area, *sex, *population_rates_key, *disease_rates_key, *event_rates_key, *risks_key, *lags_key,
      *reductions_key, *life_table_id, *population_table_id, *changes_key]

  - name: int_life_table__cohorts
    description: One row per life table and starting age.
    columns: [*life_table_id, *disease_rates_key, *event_rates_key, *start_age, *last_year]

  - name: int_life_table__disease_rates
    description: One row per set of parameter values, sex, disease and age.
    columns: [*inputs_id, *sex, *disease_key, *is_chronic, *age, *band_age, *medical_cost, *municipal_cost,
      *sickness_insurance_cost, *production_cost, *incidence, *prevalence, *remission, *case_fatality, *death_share,
      *death_rate, *daly_weight, *disease_rates_key, *is_first_copy, *annual_change, *trend_years]

  - name: int_life_table__event_rates
    description: One row per set of parameter values, area, sex, event and age band.
    columns: [*inputs_id, *area, *sex, *disease_key, *band_age, *incidence, *event_rates_key, *is_first_copy]

  - name: int_life_table__incidence
    description: One row per selected scenario, event, area, sex and band of ages.
    columns: [*scenario_id, *parameter_set, *disease, *area, *sex, *age_group, *band_age, *rated_group, *incidence_rate,
      *per_persons, *incidence_line, *is_own_rate]

  - name: int_life_table__lags
    description: One row per set of parameter values, lag curve and year in which it rises.
    columns: [*inputs_id, *risk_factor, *curve_key, *years, *added_share, *lags_key, *is_first_copy]

  - name: int_life_table__tables
    description: One row per life table that is worked out.
    columns: [*life_table_id, *population_table_id, *population_rates_key, *disease_rates_key, *event_rates_key,
      *risks_key, *lags_key, *reductions_key, *last_year, *is_by_disease, *changes_key]

  - name: int_life_table__population_rates
    description: One row per set of parameter values, sex and age.
    columns: [*inputs_id, *sex, *age, *death_rate, *utility, *population_rates_key, *is_first_copy, *annual_change,
      *trend_years]

  - name: int_life_table__prevalence
    description: One row per set of parameter values, area, risk factor, sex and age group.
    columns: [*inputs_id, *scenario_id, *area, *band_age, *stated_prevalence, *risk_factor, *sex, *age_group,
      *current_prevalence, *overall_prevalence, *target_factor]

  - name: int_life_table__reductions
    description: One row per run, area, sex, risk factor, age band and line between two targets.
    columns: [*run_id, *area, *sex, *risk_factor, *band_age, *from_year, *from_reduction, *to_year, *to_reduction,
      *is_last, *bounding_prevalence, *reductions_key, *is_first_copy]

  - name: int_life_table__risks
    description: One row per set of parameter values, area, sex, risk factor, age band and disease.
    columns: [*inputs_id, *area, *sex, *risk_factor, *band_age, *disease_key, *curve_key, *risk_lag,
      *wholly_attributable, *relative_risk, *rated_prevalence, *risks_key, *is_first_copy, *former_excess_risk,
      *risk_spread]

  - name: int_life_table__changes
    description: One row per run of a participant, and year.
    columns: [*run_id, *risk_factor, *year, *is_log_linear, *starting_excess, *excess_lost, *direct_utility,
      *varied_disease_key, *varied_side, *changes_key, *is_first_copy]
