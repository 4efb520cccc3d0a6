version: 2

anchors:
  - &added_years_cost {name: added_years_cost, description: '{{ doc("added_years_cost") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &area_in_people {name: area, description: '{{ doc("area_or_all") }}'}
  - &baseline_cases {name: baseline_cases, description: "New cases per person-year, with no change."}
  - &baseline_deaths {name: baseline_deaths, description: '{{ doc("baseline_deaths") }}'}
  - &baseline_ill {name: baseline_ill, description: "Case-years per person-year, with no change."}
  - &baseline_prevalence {name: baseline_prevalence,
      description: "The fraction who have a chronic disease at the year's end, with no change."}
  - &baseline_survivors {name: baseline_survivors, description: '{{ doc("baseline_survivors") }}'}
  - &baseline_years {name: baseline_years, description: '{{ doc("baseline_years") }}'}
  - &basis {name: basis, description: '{{ doc("basis") }}'}
  - &calendar_year {name: calendar_year, description: '{{ doc("calendar_year") }}'}
  - &case_years_avoided {name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {name: cases_avoided, description: '{{ doc("followed_cases_avoided") }}'}
  - &cause {name: cause, description: '{{ doc("cause") }}'}
  - &column_label {name: column_label, description: '{{ doc("column_label") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &comparator_table_id {name: comparator_table_id, description: '{{ doc("comparator_table_id") }}'}
  - &comparison_id {name: comparison_id, description: '{{ doc("comparison_id") }}'}
  - &computed {name: computed, description: '{{ doc("computed") }}'}
  - &cost_saved {name: cost_saved,
      description: "The disease costs saved, less the unrelated future costs that are counted."}
  - &deaths {name: deaths, description: Deaths from the disease in the base year.}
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
  - &disease_cost_saved {name: disease_cost_saved, description: '{{ doc("followed_disease_cost_saved") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &exposure_group {name: exposure_group, description: The age group whose prevalence and risks hold for these people.}
  - &has_own_rates {name: has_own_rates, description: True when the area has an incidence of its own.}
  - &horizon_year {name: horizon_year, description: '{{ doc("horizon_year") }}'}
  - &ill {name: ill, description: "People with the disease, or the year's cases of an acute event."}
  - &is_own_rate {name: is_own_rate, description: '{{ doc("is_own_rate") }}'}
  - &is_reported {name: is_reported, description: True for a year of results.}
  - &kind {name: kind, description: '{{ doc("kind") }}'}
  - &life_table_id {name: life_table_id, description: '{{ doc("life_table_id") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &measure {name: measure, description: '{{ doc("measure") }}'}
  - &medical_added_years_cost {name: medical_added_years_cost, description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost_saved {name: medical_cost_saved, description: '{{ doc("followed_medical_cost_saved") }}'}
  - &medical_cost_today {name: medical_cost, description: The disease's medical care in the base year.}
  - &medical_net_saved {name: medical_net_saved, description: '{{ doc("medical_net_saved") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &municipal_added_years_cost {name: municipal_added_years_cost,
      description: '{{ doc("municipal_added_years_cost") }}'}
  - &municipal_cost_saved {name: municipal_cost_saved, description: '{{ doc("followed_municipal_cost_saved") }}'}
  - &municipal_cost_today {name: municipal_cost, description: The disease's municipal care in the base year.}
  - &municipal_net_saved {name: municipal_net_saved, description: '{{ doc("municipal_net_saved") }}'}
  - &new_cases {name: new_cases, description: New cases in the base year.}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &perspective {name: perspective, description: '{{ doc("perspective") }}'}
  - &prevalence_digest {name: prevalence_digest,
      description: The same for areas whose disease rates rest on equal prevalence.}
  - &production_added_years_cost {name: production_added_years_cost,
      description: '{{ doc("production_added_years_cost") }}'}
  - &production_cost_today {name: production_cost, description: The disease's lost production in the base year.}
  - &production_saved {name: production_saved, description: '{{ doc("production_saved") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &published {name: published, description: '{{ doc("published") }}'}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &reductions_digest {name: reductions_digest, description: The same for areas whose targets give equal reductions.}
  - &result {name: result, description: '{{ doc("result") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor_or_joint") }}'}
  - &row_label {name: row_label, description: '{{ doc("row_label") }}'}
  - &run_id {name: run_id, description: '{{ doc("run_id") }}'}
  - &scenario_cases {name: scenario_cases, description: "New cases per person-year, with the change."}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &scenario_ill {name: scenario_ill, description: "Case-years per person-year, with the change."}
  - &scenario_years {name: scenario_years, description: '{{ doc("scenario_years") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_added_years_cost {name: sickness_insurance_added_years_cost,
      description: '{{ doc("sickness_insurance_added_years_cost") }}'}
  - &sickness_insurance_cost_today {name: sickness_insurance_cost,
      description: The disease's sickness insurance in the base year.}
  - &sickness_insurance_saved {name: sickness_insurance_saved,
      description: '{{ doc("followed_sickness_insurance_saved") }}'}
  - &source_table {name: source_table, description: '{{ doc("source_table") }}'}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_projection__analysis_faults
    description: One row per fault in the selected scenarios' sensitivity analyses.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_projection__areas
    description: One row per selected scenario and area with people.
    columns: [*scenario_id, *area, *reductions_digest, *prevalence_digest, *has_own_rates]

  - name: int_projection__disease_years
    description: One row per comparison of the scenario itself, starting age, year and disease.
    columns: [*comparison_id, *start_age, *year, *disease_key, *baseline_prevalence, *baseline_ill, *scenario_ill,
      *baseline_cases, *scenario_cases]

  - name: int_projection__flows
    description: One row per run that has a comparator, perspective and year.
    columns: [*discounted_programme_cost, *discounted_disease_cost_saved, *discounted_added_years_cost,
      *discounted_cost_saved, *discounted_qalys, *run_id, *scenario_id, *kind, *risk_factor, *perspective, *basis,
      *year, *programme_cost, *disease_cost_saved, *added_years_cost, *cost_saved, *qalys_gained]

  - name: int_projection__lives
    description: One row per comparison of the scenario itself, starting age and year.
    columns: [*scenario_id, *comparison_id, *life_table_id, *comparator_table_id, *sex, *age_group, *start_age, *year,
      *is_reported, *baseline_years, *scenario_years, *baseline_deaths, *baseline_survivors, *life_years_gained,
      *qalys_gained, *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved,
      *medical_added_years_cost, *municipal_cost_saved, *municipal_added_years_cost, *sickness_insurance_saved,
      *sickness_insurance_added_years_cost, *production_saved, *production_added_years_cost, *calendar_year]

  - name: int_projection__outside_evidence
    description: One row per scenario and figure from another study.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_projection__people
    description: One row per comparison, area or all, and starting age.
    columns: [*comparison_id, *run_id, *area_in_people, *start_age, *persons]

  - name: int_projection__reconciliation
    description: One row per scenario, later count and way of expecting it.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_projection__todays_illness
    description: One row per scenario, area, disease, sex and band of ages.
    columns: [*scenario_id, *area, *disease, *sex, *age_group, *exposure_group, *is_own_rate, *new_cases, *ill, *deaths,
      *medical_cost_today, *municipal_cost_today, *sickness_insurance_cost_today, *production_cost_today]

  - name: int_projection__totals
    description: One row per run that has a comparator, area or all, and year.
    columns: [*run_id, *area_in_people, *year, *life_years_gained, *qalys_gained, *deaths_postponed, *cases_avoided,
      *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost, *is_reported]

  - name: int_projection__variation_results
    description: One row per scenario, risk factor or joint, draw or one-way case, perspective or none, horizon and measure.
    columns: [*scenario_id, *risk_factor, *variation, *perspective, *basis, *horizon_year, *measure, *result]

  - name: int_projection__yearly_effects
    description: One row per run that has a comparator, risk factor or joint, area or all, and reported year.
    columns: [*run_id, *scenario_id, *kind, *risk_factor, *area_in_people, *year, *life_years_gained, *qalys_gained,
      *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost,
      *medical_net_saved, *municipal_cost_saved, *sickness_insurance_saved, *production_saved,
      *municipal_added_years_cost, *municipal_net_saved]
