version: 2

anchors:
  - &acting_fall {name: acting_fall,
      description: "The part of the fall that has come to act, as a fraction of the group."}
  - &added_death_rate {name: added_death_rate, description: What the change adds to deaths per person-year.}
  - &added_utility {name: added_utility, description: What the change adds to quality of life.}
  - &added_years_cost {name: added_years_cost, description: '{{ doc("added_years_cost") }}'}
  - &age {name: age, description: '{{ doc("age") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &area_in_totals {name: area, description: '{{ doc("area_or_all") }}'}
  - &area_key {name: area_key, description: Stands for the scenario and a set of alike areas.}
  - &band_age {name: band_age, description: '{{ doc("band_age") }}'}
  - &baseline_cases {name: baseline_cases, description: "New cases per person-year, with no change."}
  - &baseline_deaths {name: baseline_deaths, description: "The chance of dying in the year, with no change."}
  - &baseline_ill {name: baseline_ill, description: "Case-years per person-year, with no change."}
  - &baseline_medical_cost {name: baseline_medical_cost, description: "Medical care per person-year, with no change."}
  - &baseline_move {name: baseline_move, description: The factor g of a year at the baseline's incidence.}
  - &baseline_municipal_cost {name: baseline_municipal_cost,
      description: "Municipal care per person-year, with no change."}
  - &baseline_prevalence {name: baseline_prevalence,
      description: "The fraction who have a chronic disease at the year's end, with no change."}
  - &baseline_production_cost {name: baseline_production_cost,
      description: "Lost production per person-year, with no change."}
  - &baseline_sickness_insurance_cost {name: baseline_sickness_insurance_cost,
      description: "Sickness insurance per person-year, with no change."}
  - &baseline_stay {name: baseline_stay, description: The factor h of a year at the baseline's incidence.}
  - &baseline_survivors {name: baseline_survivors,
      description: "The chance of being alive at the year's end, with no change."}
  - &baseline_years {name: baseline_years, description: "The part of the year that a person lives, with no change."}
  - &basis {name: basis, description: '{{ doc("basis") }}'}
  - &case_fatality {name: case_fatality, description: '{{ doc("case_fatality") }}'}
  - &case_years_avoided {name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {name: cases_avoided, description: '{{ doc("projection_cases_avoided") }}'}
  - &cause {name: cause, description: '{{ doc("cause") }}'}
  - &column_label {name: column_label, description: '{{ doc("column_label") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &computed {name: computed, description: '{{ doc("computed") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &current_prevalence {name: current_prevalence, description: '{{ doc("current_prevalence") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &daly_weight {name: daly_weight, description: '{{ doc("daly_weight") }}'}
  - &death_rate {name: death_rate, description: '{{ doc("death_rate") }}'}
  - &death_share {name: death_share, description: '{{ doc("death_share") }}'}
  - &deaths_postponed {name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &difference_class {name: difference_class, description: '{{ doc("difference_class") }}'}
  - &discounted_added_years_cost {name: discounted_added_years_cost,
      description: '{{ doc("discounted_added_years_cost") }}'}
  - &discounted_cost_saved {name: discounted_cost_saved, description: '{{ doc("discounted_cost_saved") }}'}
  - &discounted_disease_cost_saved {name: discounted_disease_cost_saved,
      description: '{{ doc("discounted_disease_cost_saved") }}'}
  - &discounted_programme_cost {name: discounted_programme_cost, description: '{{ doc("discounted_programme_cost") }}'}
  - &discounted_qalys {name: discounted_qalys, description: '{{ doc("discounted_qalys") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &disease_cost_saved {name: disease_cost_saved, description: '{{ doc("projection_disease_cost_saved") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &diseases {name: diseases, description: "In a detailed run, the ill and the new cases of each disease."}
  - &distribution {name: distribution, description: '{{ doc("distribution") }}'}
  - &draw_key {name: draw_key, description: '{{ doc("draw_key") }}'}
  - &drawn_value {name: drawn_value, description: '{{ doc("drawn_value") }}'}
  - &exposure_key {name: exposure_key, description: '{{ doc("exposure_key") }}'}
  - &fall_scale {name: fall_scale, description: The multiple of the targets. It is 1 but in a trial run.}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &horizon_year {name: horizon_year, description: '{{ doc("horizon_year") }}'}
  - &impact_fraction {name: impact_fraction, description: '{{ doc("impact_fraction") }}'}
  - &incidence {name: incidence, description: '{{ doc("incidence") }}'}
  - &incidence_line {name: incidence_line, description: '{{ doc("incidence_line") }}'}
  - &incidence_rate {name: incidence_rate, description: '{{ doc("incidence_rate") }}'}
  - &is_chronic {name: is_chronic, description: '{{ doc("is_chronic") }}'}
  - &is_detailed {name: is_detailed, description: "True for the scenario's own joint effect, which is kept by disease."}
  - &is_own {name: is_own, description: '{{ doc("is_own") }}'}
  - &is_own_rate {name: is_own_rate, description: '{{ doc("is_own_rate") }}'}
  - &is_reported {name: is_reported, description: True for a year of results.}
  - &is_varied {name: is_varied, description: True when draws and the one-way analysis cover the effect.}
  - &is_worked_out {name: is_worked_out, description: True for the one area that stands for its set.}
  - &largest_scale {name: largest_scale, description: '{{ doc("largest_scale") }}'}
  - &last_year {name: last_year, description: '{{ doc("last_year") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &measure {name: measure, description: '{{ doc("measure") }}'}
  - &medical_added_years_cost {name: medical_added_years_cost, description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost {name: medical_cost, description: "Medical care for a year, in the prices of the results."}
  - &medical_cost_saved {name: medical_cost_saved, description: '{{ doc("projection_medical_cost_saved") }}'}
  - &medical_net_saved {name: medical_net_saved, description: '{{ doc("medical_net_saved") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &multiplier {name: multiplier, description: '{{ doc("multiplier") }}'}
  - &municipal_added_years_cost {name: municipal_added_years_cost,
      description: "Municipal care for other causes in the added years of life, in the row's currency and price year.
        Empty when it is not counted."}
  - &municipal_cost {name: municipal_cost, description: "Municipal care for a year, in the prices of the results."}
  - &municipal_cost_saved {name: municipal_cost_saved, description: '{{ doc("projection_municipal_cost_saved") }}'}
  - &only_risk_factor {name: only_risk_factor, description: "The effect's risk factor, if it has only one."}
  - &origin {name: origin, description: '{{ doc("origin") }}'}
  - &overall_prevalence {name: overall_prevalence, description: '{{ doc("overall_prevalence") }}'}
  - &own_name {name: own_name, description: '{{ doc("own_name") }}'}
  - &parameter {name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &part_of {name: part_of, description: '{{ doc("part_of") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &per_persons {name: per_persons, description: '{{ doc("per_persons") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &perspective {name: perspective, description: '{{ doc("perspective") }}'}
  - &point {name: point, description: '{{ doc("point") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &prevalence {name: prevalence, description: '{{ doc("prevalence") }}'}
  - &prevalence_line {name: prevalence_line, description: '{{ doc("prevalence_line") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &production_added_years_cost {name: production_added_years_cost,
      description: "Lost production for other causes in the added years of life, in the row's currency and price year.
        Empty when it is not counted."}
  - &production_cost {name: production_cost, description: "Lost production for a year, in the prices of the results."}
  - &production_saved {name: production_saved, description: '{{ doc("production_saved") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &published {name: published, description: '{{ doc("published") }}'}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &rate_key {name: rate_key, description: "Stands for the variation, set of alike areas and sex."}
  - &rated_group {name: rated_group, description: The age group whose incidence holds here.}
  - &reason {name: reason, description: '{{ doc("reason") }}'}
  - &remission {name: remission, description: '{{ doc("remission") }}'}
  - &result {name: result, description: '{{ doc("result") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("projection_risk_factor") }}'}
  - &risk_factor_in_exposures {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &row_label {name: row_label, description: '{{ doc("row_label") }}'}
  - &run_key {name: run_key, description: "Stands for the effect, variation, scale, set of alike areas and sex."}
  - &scale {name: scale, description: '{{ doc("scale") }}'}
  - &scenario_cases {name: scenario_cases, description: "New cases per person-year, with the change."}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &scenario_ill {name: scenario_ill, description: "Case-years per person-year, with the change."}
  - &scenario_medical_cost {name: scenario_medical_cost, description: "Medical care per person-year, with the change."}
  - &scenario_municipal_cost {name: scenario_municipal_cost,
      description: "Municipal care per person-year, with the change."}
  - &scenario_production_cost {name: scenario_production_cost,
      description: "Lost production per person-year, with the change."}
  - &scenario_sickness_insurance_cost {name: scenario_sickness_insurance_cost,
      description: "Sickness insurance per person-year, with the change."}
  - &scenario_years {name: scenario_years, description: "The part of the year that a person lives, with the change."}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_added_years_cost {name: sickness_insurance_added_years_cost,
      description: "Sickness insurance for other causes in the added years of life, in the row's currency and price
        year. Empty when it is not counted."}
  - &sickness_insurance_cost {name: sickness_insurance_cost,
      description: "Sickness insurance for a year, in the prices of the results."}
  - &sickness_insurance_saved {name: sickness_insurance_saved,
      description: '{{ doc("projection_sickness_insurance_saved") }}'}
  - &side {name: side, description: '{{ doc("side") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {name: source_table, description: '{{ doc("source_table") }}'}
  - &specificity {name: specificity, description: '{{ doc("specificity") }}'}
  - &start_age {name: start_age, description: '{{ doc("projection_start_age") }}'}
  - &trial_scale {name: trial_scale, description: '{{ doc("trial_scale") }}'}
  - &unit_factor {name: unit_factor, description: '{{ doc("unit_factor") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &utility {name: utility, description: '{{ doc("utility") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_projection__areas
    description: One row per selected scenario and area with people.
    columns: [*scenario_id, *area, *area_key, *is_worked_out]

  - name: int_projection__burdens
    description: One row per run, starting age and year.
    columns: [*run_key, *start_age, *year, *is_detailed, *diseases, *baseline_medical_cost, *baseline_municipal_cost,
      *baseline_sickness_insurance_cost, *baseline_production_cost, *scenario_medical_cost, *scenario_municipal_cost,
      *scenario_sickness_insurance_cost, *scenario_production_cost, *added_utility, *baseline_ill, *scenario_ill,
      *baseline_cases, *scenario_cases, *added_death_rate]

  - name: int_projection__chronic_years
    description: One row per run, starting age, year and chronic disease.
    columns: [*run_key, *is_detailed, *start_age, *year, *disease_key, *baseline_prevalence, *baseline_ill,
      *baseline_cases, *scenario_ill, *scenario_cases, *medical_cost, *municipal_cost, *sickness_insurance_cost,
      *production_cost, *daly_weight, *added_death_rate]

  - name: int_projection__cohorts
    description: One row per run and starting age.
    columns: [*run_key, *rate_key, *is_detailed, *start_age, *last_year, *persons]

  - name: int_projection__disease_rates
    description: One row per set of rates, disease and age.
    columns: [*rate_key, *disease_key, *age, *band_age, *is_chronic, *incidence, *prevalence, *remission,
      *case_fatality, *death_share, *death_rate, *daly_weight, *medical_cost, *municipal_cost, *sickness_insurance_cost,
      *production_cost, *baseline_move, *baseline_stay]

  - name: int_projection__disease_years
    description: One row per detailed run, starting age, year and disease.
    columns: [*run_key, *start_age, *year, *baseline_prevalence, *baseline_ill, *scenario_ill, *baseline_cases,
      *scenario_cases, *disease_key]

  - name: int_projection__effects
    description: One row per selected scenario and effect.
    columns: [*scenario_id, *risk_factor, *only_risk_factor, *is_varied, *largest_scale, *trial_scale]

  - name: int_projection__exposures
    description: One row per area that is worked out, risk factor, sex and age group.
    columns: [*scenario_id, *area, *area_key, *risk_factor_in_exposures, *sex, *age_group, *current_prevalence,
      *overall_prevalence, *exposure_key]

  - name: int_projection__falls
    description: One row per run, exposure, lag curve and year.
    columns: [*run_key, *exposure_key, *variation, *curve_key, *year, *acting_fall, *current_prevalence,
      *overall_prevalence]

  - name: int_projection__flows
    description: One row per scenario, effect, variation, scale, perspective and year.
    columns: [*scenario_id, *risk_factor, *variation, *fall_scale, *year, *perspective, *basis, *programme_cost,
      *disease_cost_saved, *added_years_cost, *discounted_programme_cost, *discounted_disease_cost_saved,
      *discounted_added_years_cost, *discounted_cost_saved, *discounted_qalys]

  - name: int_projection__fractions
    description: One row per run, disease, age group and year in which a fall acts.
    columns: [*run_key, *disease_key, *band_age, *year, *impact_fraction]

  - name: int_projection__incidence
    description: One row per selected scenario, event, area, sex and band of ages.
    columns: [*scenario_id, *parameter_set, *disease, *area, *sex, *age_group, *rated_group, *incidence_rate,
      *per_persons, *is_own_rate, *incidence_line]

  - name: int_projection__intervals
    description: One row per selected scenario and value that has an interval.
    columns: [*scenario_id, *value_id, *parameter_table, *value, *unit_factor, *own_name, *draw_key, *distribution,
      *scale, *lower_limit, *upper_limit, *specificity, *source_id, *seed_line, *precedence, *parameter, *point,
      *origin, *multiplier]

  - name: int_projection__life_table
    description: One row per run, starting age and year.
    columns: [*run_key, *is_detailed, *start_age, *year, *baseline_years, *scenario_years, *baseline_deaths,
      *baseline_survivors, *life_years_gained, *deaths_postponed, *qalys_gained, *medical_cost_saved,
      *medical_added_years_cost, *municipal_cost_saved, *municipal_added_years_cost, *sickness_insurance_saved,
      *sickness_insurance_added_years_cost, *production_saved, *production_added_years_cost, *cases_avoided,
      *case_years_avoided]

  - name: int_projection__lives
    description: One row per detailed run, starting age and year.
    columns: [*scenario_id, *area_key, *sex, *age_group, *run_key, *start_age, *year, *is_reported, *baseline_years,
      *scenario_years, *baseline_deaths, *baseline_survivors, *life_years_gained, *qalys_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost]

  - name: int_projection__money_units
    description: One row per selected scenario.
    columns: [*scenario_id, *currency, *price_year]

  - name: int_projection__parameter_faults
    description: One row per fault in the selected scenarios' diseases, weights, incidence and costs.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__people
    description: One row per run of the scenario as it stands, area and starting age.
    columns: [*run_key, *area, *start_age, *persons]

  - name: int_projection__population_rates
    description: One row per set of rates and age.
    columns: [*rate_key, *death_rate, *utility, *medical_cost, *municipal_cost, *sickness_insurance_cost,
      *production_cost, *age]

  - name: int_projection__rate_faults
    description: One row per fault in the selected scenarios' rates by age.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__reconciliation
    description: One row per scenario, later count and way of expecting it.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_projection__runs
    description: One row per scenario, effect, variation, scale, set of alike areas and sex.
    columns: [*scenario_id, *risk_factor, *variation, *fall_scale, *area_key, *sex, *is_detailed, *last_year, *run_key,
      *rate_key]

  - name: int_projection__scenario_faults
    description: One row per fault in the selected scenarios' years, people and intervals.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__totals
    description: One row per scenario, effect, variation, scale, area or all, and year.
    columns: [*scenario_id, *risk_factor, *variation, *fall_scale, *area_in_totals, *year, *life_years_gained,
      *qalys_gained, *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved,
      *medical_added_years_cost, *municipal_cost_saved, *municipal_added_years_cost, *sickness_insurance_saved,
      *sickness_insurance_added_years_cost, *production_saved, *production_added_years_cost, *is_reported]

  - name: int_projection__unused_rows
    description: One row per selected scenario and row of its parameter sets that no step used.
    columns: [*scenario_id, *parameter_set, *is_own, *seed, *seed_line, *disease, *reason, *part_of]

  - name: int_projection__values
    description: One row per value that an analysis of a selected scenario may vary.
    columns: [*scenario_id, *value_id, *parameter_table, *risk_factor_in_exposures, *disease, *payer, *area, *sex,
      *age_group, *first_age, *value, *unit_factor, *prevalence_line]

  - name: int_projection__variation_results
    description: One row per scenario, effect, variation, perspective or none, horizon and measure.
    columns: [*scenario_id, *risk_factor, *variation, *perspective, *basis, *horizon_year, *measure, *result]

  - name: int_projection__variations
    description: One row per scenario, variation and parameter that it changes.
    columns: [*scenario_id, *variation, *parameter, *side, *drawn_value]

  - name: int_projection__yearly_effects
    description: One row per scenario, risk factor or joint, area and reported year.
    columns: [*scenario_id, *risk_factor, *area, *year, *life_years_gained, *qalys_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *medical_net_saved,
      *municipal_cost_saved, *sickness_insurance_saved, *production_saved]
