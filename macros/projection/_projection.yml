version: 2

macros:
  - name: disease_root
    description: The difference between the two rates at which a cohort with a disease decays.
    arguments: [{name: incidence, type: string}, {name: remission, type: string}, {name: case_fatality, type: string}]
  - name: disease_decay
    description: The slower of those decays over a year.
    arguments:
      - {name: incidence, type: string}
      - {name: remission, type: string}
      - {name: case_fatality, type: string}
      - {name: root, type: string}
  - name: move_factor
    description: Turns a rate into the share who end the year in the other state.
    arguments: [{name: decay, type: string}, {name: root, type: string}, {name: root_decay, type: string}]
  - name: stay_factor
    description: The mean share who end the year in the state that they began in.
    arguments: [{name: decay, type: string}, {name: root_decay, type: string}]
  - name: exit_gap
    description: What the well gain on that mean, and the ill lose.
    arguments:
      - {name: move_factor, type: string}
      - {name: incidence, type: string}
      - {name: remission, type: string}
      - {name: case_fatality, type: string}
  - name: ill_at_end
    description: The share who end the year ill.
    arguments:
      - {name: prevalence, type: string}
      - {name: incidence, type: string}
      - {name: move_factor, type: string}
      - {name: stay_factor, type: string}
      - {name: exit_gap, type: string}
  - name: well_at_end
    description: The share who end the year well.
    arguments:
      - {name: prevalence, type: string}
      - {name: remission, type: string}
      - {name: move_factor, type: string}
      - {name: stay_factor, type: string}
      - {name: exit_gap, type: string}
  - name: next_prevalence
    description: Prevalence at the end of the year.
    arguments: [{name: ill, type: string}, {name: well, type: string}]
  - name: mean_prevalence
    description: Prevalence during the year.
    arguments: [{name: prevalence, type: string}, {name: ill, type: string}, {name: well, type: string}]
  - name: added_chronic_deaths
    description: What the change adds to the death rate through a chronic disease.
    arguments:
      - {name: death_share, type: string}
      - {name: baseline_alive, type: string}
      - {name: scenario_alive, type: string}
  - name: implied_deaths
    description: The death rate that a row of stg_projection__disease_ages implies.
    arguments: [{name: rates, type: string}]
  - name: death_margin
    description: By how much a disease's death rate may pass that from all causes.
  - name: exceeds_all_deaths
    description: True when a death rate is too high to be a part of that from all causes.
    arguments: [{name: deaths, type: string}, {name: all_deaths, type: string}]
  - name: lowered_rate
    description: A rate after the change.
    arguments: [{name: rate, type: string}, {name: impact_fraction, type: string}]
  - name: onset_rate
    description: New cases of a chronic disease per person-year.
    arguments: [{name: incidence, type: string}, {name: mean_prevalence, type: string}]
  - name: added_utility
    description: What the change adds to quality of life through a disease.
    arguments:
      - {name: daly_weight, type: string}
      - {name: baseline_ill, type: string}
      - {name: scenario_ill, type: string}
  - name: scenario_death_rate
    description: The death rate from all causes after the change.
    arguments: [{name: death_rate, type: string}, {name: added_death_rate, type: string}]
  - name: survivors
    description: The share of a cohort that is alive.
    arguments: [{name: summed_death_rates, type: string}]
  - name: person_years
    description: The part of a year that a person lives.
    arguments: [{name: alive_at_start, type: string}, {name: alive_at_end, type: string}]
  - name: avoided
    description: The baseline less the scenario, for the two columns of an amount per person-year.
    arguments: [{name: amount, type: string}]
  - name: net_cost_saved
    description: A payer's net saving.
    arguments: [{name: disease_cost_saved, type: string}, {name: added_years_cost, type: string}]
  - name: required_scale
    description: The multiple of the targets that saves a sum.
    arguments:
      - {name: amount, type: string}
      - {name: own_result, type: string}
      - {name: trial_scale, type: string}
      - {name: trial_result, type: string}
  - name: projection_payers
    description: The payers, each with its column of savings.
  - name: projection_perspectives
    description: The perspectives, each with the payers whose money it counts.
  - name: projection_health
    description: The additive measures of life and health.
  - name: projection_measures
    description: Those and the money of every payer.
  - name: projection_headlines
    description: The measures that the summaries hold.
  - name: by_payer
    description: A row for each payer, from a row with every payer's money.
    arguments: [{name: relation, type: string}, {name: keys, type: list}]
  - name: projection_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: oldest_age
    description: The last age through which anybody is followed.
  - name: disease_codes
    description: The diseases' ICD-10 codes, as input rows.
  - name: projection_value_filters
    description: The columns by which a row of projection_uncertainty.csv names values.
  - name: projection_value_id
    description: The name of one value.
    arguments: [{name: table, type: string}, {name: keys, type: list}]
  - name: projection_values
    description: The rows of int_projection__values for one kind of parameter. It needs a step called scenarios.
    arguments:
      - {name: relation, type: string}
      - {name: table, type: string}
      - {name: value, type: any}
      - {name: keys, type: list}
      - {name: condition, type: string}
      - {name: unit_factor, type: string}
      - {name: prevalence_line, type: string}
  - name: rows_by_age
    description: A table by first_age as each set sees it, with the last age that each row holds for.
    arguments: [{name: seed_name, type: string}]
  - name: holds_at_age
    description: True when a row of rows_by_age holds for a cell's set, sex and age.
    arguments: [{name: rates, type: string}, {name: cells, type: string}]
  - name: costs_by_payer
    description: Costs with a column for each payer, in the results' prices, beside the names of their values.
    arguments: [{name: keys, type: list}, {name: condition, type: string}]
  - name: varied_costs
    description: Those columns, as with_variations takes them.
  - name: per_added_year
    description: An amount for each year of life gained. Empty where no years are gained, or the amount is below zero.
    arguments: [{name: amount, type: string}, {name: life_years_gained, type: string}]
  - name: relative_change
    description: How far a result is above another, as a fraction of that one's size.
    arguments: [{name: result, type: string}, {name: main_result, type: string}]
  - name: code_number
    description: An ICD-10 code as a number. The filler stands for the digits that it leaves open.
    arguments: [{name: letter, type: string}, {name: category, type: string}, {name: digits, type: string},
      {name: filler, type: integer}]
