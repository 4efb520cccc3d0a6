version: 2

anchors:
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &broken_line {name: broken_line, description: A line of the file that could not be split into its columns.}
  - &cost_squares {name: cost_squares, description: The sum of their squared costs.}
  - &cost_sum {name: cost_sum, description: The sum of their costs.}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &died {name: died, description: True for those who died.}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &file {name: file, description: The person-level file.}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &has_deaths {name: has_deaths, description: True when the file says who died.}
  - &has_times {name: has_times, description: True when the claims give the years since its diagnosis.}
  - &is_faulty {name: is_faulty, description: True when the rows behind the cell cannot be used.}
  - &last_age {name: last_age, description: '{{ doc("last_age") }}'}
  - &main_disease {name: main_disease, description: The latest diagnosed disease.}
  - &main_time {name: main_time, description: "Time since its diagnosis (first_year or later), where known."}
  - &minimum_cell_size {name: minimum_cell_size, description: '{{ doc("minimum_cell_size") }}'}
  - &payers {name: payers, description: People with a cost above zero.}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &second_disease {name: second_disease, description: The disease diagnosed before that.}
  - &second_time {name: second_time, description: "Time since its diagnosis (first_year or later), where known."}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &transfer_group {name: transfer_group, description: '{{ doc("transfer_group") }}'}

models:
  - name: stg_illness_cost__ages
    description: One row per selected scenario and age group.
    columns: [*scenario_id, *age_group, *first_age, *last_age]

  - name: stg_illness_cost__cells
    description: >-
      One row per scenario, sex, age group, fate and pair of latest diseases. Small cells are not withheld here.
    columns: [*scenario_id, *is_faulty, *sex, *age_group, *died, *main_disease, *main_time, *second_disease,
      *second_time, *persons, *payers, *cost_sum, *cost_squares, *broken_line]

  - name: stg_illness_cost__diseases
    description: One row per scenario and disease.
    columns: [*scenario_id, *disease, *has_times, *transfer_group]

  - name: stg_illness_cost__inputs
    description: One row per selected scenario.
    columns: [*scenario_id, *file, *minimum_cell_size, *currency, *price_year, *has_deaths, *seed_line,
      *result_price_year, *price_factor]
