version: 2

anchors:
  - &case_years {name: case_years, description: "Years with a disease, per person-year."}
  - &case_years_in_life_table {name: case_years,
      description: "Years with a disease, for one person alive at the start."}
  - &death_rate {name: death_rate, description: '{{ doc("death_rate") }}'}
  - &deaths {name: deaths, description: The chance of dying in the year.}
  - &disability {name: disability, description: Quality of life that the diseases take from a person-year.}
  - &disease_key {name: disease_key, description: "The disease, or empty for all of them together."}
  - &disease_key_in_chronic_years {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &life_table_id {name: life_table_id, description: '{{ doc("life_table_id") }}'}
  - &medical_cost {name: medical_cost, description: "Medical care for the diseases, per person-year."}
  - &medical_cost_in_life_table {name: medical_cost,
      description: "Medical care for the diseases, for one person alive at the start."}
  - &municipal_cost {name: municipal_cost, description: "Municipal care for the diseases, per person-year."}
  - &municipal_cost_in_life_table {name: municipal_cost,
      description: "Municipal care for the diseases, for one person alive at the start."}
  - &new_cases {name: new_cases, description: New cases per person-year.}
  - &new_cases_in_life_table {name: new_cases, description: "New cases, for one person alive at the start."}
  - &person_years {name: person_years, description: The part of the year that a person lives.}
  - &prevalence {name: prevalence, description: The fraction who have a chronic disease at the year's end.}
  - &production_cost {name: production_cost, description: "Lost production for the diseases, per person-year."}
  - &production_cost_in_life_table {name: production_cost,
      description: "Lost production for the diseases, for one person alive at the start."}
  - &qalys {name: qalys, description: That part of the year times its utility.}
  - &sickness_insurance_cost {name: sickness_insurance_cost,
      description: "Sickness insurance for the diseases, per person-year."}
  - &sickness_insurance_cost_in_life_table {name: sickness_insurance_cost,
      description: "Sickness insurance for the diseases, for one person alive at the start."}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &survivors {name: survivors, description: The chance of being alive at the year's end.}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_life_table__burdens
    description: One row per life table, starting age, year, and disease or all together.
    columns: [*life_table_id, *start_age, *year, *disease_key, *prevalence, *case_years, *new_cases, *death_rate,
      *disability, *medical_cost, *municipal_cost, *sickness_insurance_cost, *production_cost]

  - name: int_life_table__chronic_years
    description: One row per life table, starting age, year and chronic disease.
    columns: [*life_table_id, *start_age, *year, *disease_key_in_chronic_years, *prevalence, *case_years, *new_cases,
      *death_rate]

  - name: int_life_table__event_years
    description: One row per life table, starting age, year and event.
    columns: [*life_table_id, *start_age, *year, *disease_key_in_chronic_years, *prevalence, *case_years, *new_cases,
      *death_rate]

  - name: int_life_table__years
    description: One row per life table, starting age and year.
    columns: [*life_table_id, *start_age, *year, *survivors, *deaths, *person_years, *case_years_in_life_table,
      *new_cases_in_life_table, *medical_cost_in_life_table, *municipal_cost_in_life_table,
      *sickness_insurance_cost_in_life_table, *production_cost_in_life_table, *qalys]
