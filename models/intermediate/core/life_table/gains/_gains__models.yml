version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &baseline_deaths {name: baseline_deaths, description: '{{ doc("baseline_deaths") }}'}
  - &baseline_survivors {name: baseline_survivors, description: '{{ doc("baseline_survivors") }}'}
  - &baseline_years {name: baseline_years, description: '{{ doc("baseline_years") }}'}
  - &case_years_avoided {name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {name: cases_avoided, description: '{{ doc("followed_cases_avoided") }}'}
  - &comparator_table_id {name: comparator_table_id, description: '{{ doc("comparator_table_id") }}'}
  - &comparison_id {name: comparison_id, description: '{{ doc("comparison_id") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &deaths_postponed {name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &inputs_id {name: inputs_id, description: '{{ doc("inputs_id") }}'}
  - &is_sampled {name: is_sampled, description: '{{ doc("is_sampled") }}'}
  - &kind {name: kind, description: '{{ doc("kind") }}'}
  - &life_table_id {name: life_table_id, description: '{{ doc("life_table_id") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &medical_added_years_cost {name: medical_added_years_cost, description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost {name: medical_cost, description: '{{ doc("medical_cost") }}'}
  - &medical_cost_saved {name: medical_cost_saved, description: '{{ doc("followed_medical_cost_saved") }}'}
  - &municipal_added_years_cost {name: municipal_added_years_cost,
      description: '{{ doc("municipal_added_years_cost") }}'}
  - &municipal_cost {name: municipal_cost, description: '{{ doc("municipal_cost") }}'}
  - &municipal_cost_saved {name: municipal_cost_saved, description: '{{ doc("followed_municipal_cost_saved") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &production_added_years_cost {name: production_added_years_cost,
      description: '{{ doc("production_added_years_cost") }}'}
  - &production_cost {name: production_cost, description: '{{ doc("production_cost") }}'}
  - &production_saved {name: production_saved, description: '{{ doc("production_saved") }}'}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &run_id {name: run_id, description: '{{ doc("run_id") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &scenario_years {name: scenario_years, description: '{{ doc("scenario_years") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_added_years_cost {name: sickness_insurance_added_years_cost,
      description: '{{ doc("sickness_insurance_added_years_cost") }}'}
  - &sickness_insurance_cost {name: sickness_insurance_cost, description: '{{ doc("sickness_insurance_cost") }}'}
  - &sickness_insurance_saved {name: sickness_insurance_saved,
      description: '{{ doc("followed_sickness_insurance_saved") }}'}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_life_table__comparisons
    description: One row per run that has a comparator, area and sex.
    columns: [*run_id, *scenario_id, *kind, *area, *sex, *life_table_id, *comparator_table_id, *comparison_id,
      *is_sampled]

  - name: int_life_table__gains
    description: One row per comparison, starting age and year.
    columns: [*medical_added_years_cost, *municipal_added_years_cost, *sickness_insurance_added_years_cost,
      *production_added_years_cost, *comparison_id, *kind, *inputs_id, *sex, *start_age, *year, *age, *baseline_years,
      *scenario_years, *baseline_deaths, *baseline_survivors, *life_years_gained, *qalys_gained, *deaths_postponed,
      *medical_cost_saved, *municipal_cost_saved, *sickness_insurance_saved, *production_saved, *cases_avoided,
      *case_years_avoided]

  - name: int_life_table__unrelated_costs
    description: One row per set of parameter values, sex and age.
    columns: [*inputs_id, *sex, *age, *medical_cost, *municipal_cost, *sickness_insurance_cost, *production_cost]

  - name: int_life_table__money_units
    description: One row per selected scenario.
    columns: [*scenario_id, *currency, *price_year]
