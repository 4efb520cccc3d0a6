version: 2

macros:
  - name: implied_deaths
    description: The death rate that a row of stg_life_table__disease_ages implies.
    arguments: [{name: rates, type: string}]
  - name: death_margin
    description: By how much a disease's death rate may pass that from all causes.
  - name: exceeds_all_deaths
    description: True when a death rate is too high to be a part of that from all causes.
    arguments: [{name: deaths, type: string}, {name: all_deaths, type: string}]
  - name: net_cost_saved
    description: A payer's net saving.
    arguments: [{name: disease_cost_saved, type: string}, {name: added_years_cost, type: string}]
  - name: payer_savings
    description: The payers, each with its column of savings.
  - name: perspective_payers
    description: The perspectives, each with the payers whose money it counts.
  - name: health_measures
    description: The additive measures of life and health.
  - name: gained_measures
    description: Those and the money of every payer.
  - name: by_payer
    description: A row for each payer, from a row with every payer's money.
    arguments: [{name: relation, type: string}, {name: keys, type: list}]
  - name: oldest_age
    description: The last age through which anybody is followed.
  - name: disease_codes
    description: The diseases' ICD-10 codes, as input rows of each model that follows people.
  - name: run_value_filters
    description: The columns by which a row of projection_uncertainty.csv names values.
  - name: run_value_id
    description: The name of one value.
    arguments: [{name: table, type: string}, {name: keys, type: list}]
  - name: run_values
    description: The rows of int_life_table__values for one kind of parameter. It needs a step called scenarios.
    arguments:
      - {name: relation, type: string}
      - {name: table, type: string}
      - {name: value, type: any}
      - {name: keys, type: list}
      - {name: condition, type: string}
      - {name: unit_factor, type: string}
      - {name: line, type: string}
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
  - name: difference
    description: One life table's result less another's. It is exactly 0 where they differ only by rounding.
    arguments: [{name: amount, type: string}, {name: other_amount, type: string}, {name: size, type: string}]
  - name: life_table_inputs
    description: The tables of a life table's inputs, each with the columns that name a row's owner.
  - name: life_table_keys
    description: The columns that hold the keys to those inputs.
  - name: keyed_by_content
    description: An input's rows, with a key that owners of equal rows share, and a mark on one owner's copy.
    arguments: [{name: rows, type: string}, {name: name, type: string}]
  - name: with_varied_values
    description: A table's rows for each run's inputs, with the values that a draw or a one-way case changes.
    arguments: [{name: cells, type: string}, {name: columns, type: list}, {name: varied, type: dict}]
  - name: case_year_amounts
    description: The columns of the disease rates that hold an amount for each year with the disease.
  - name: with_trend
    description: A death rate or a case fatality as it is in a later year.
    arguments: [{name: rate, type: string}, {name: rates, type: string}, {name: year, type: string}]
  - name: scaled_to_exact
    description: A draw's result on a sample of the ages, scaled to what all the ages would give.
    arguments: [{name: drawn, type: string}, {name: sampled, type: string}, {name: exact, type: string}]
  - name: rated_prevalence
    description: The prevalence of a risk factor that a disease's rates rest on.
    arguments: [{name: exposures, type: string}, {name: is_own_rate, type: string}]
  - name: life_table_seeds
    description: The seeds that every model which follows people reads.
  - name: by_perspective
    description: Rows of gains, once for each perspective, with the sums of its payers.
    arguments: [{name: relation, type: string}, {name: keys, type: list}]
  - name: bears_cost
    description: True when a perspective counts what a payer spends on a programme.
    arguments: [{name: perspective, type: string}, {name: payer, type: string}]
