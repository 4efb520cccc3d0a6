version: 2

seeds:
  - name: illness_cost_inputs
    description: Where a scenario's person-level file lies, and how to read it. rhs import claims writes the row.
    config: {meta: {key: [scenario_id]}}
    columns:
      - &scenario {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: file
        data_type: string
        description: A CSV or .parquet file, relative to the workspace. Empty for a scenario of injuries alone.
        config: {meta: {optional: true, kind: file}}
      - {name: currency, data_type: string, description: ISO code of all the scenario's costs., config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices they are in., config: {meta: {min: 1900, max: 2200}}}
      - {name: age_column, data_type: string, description: The column of age in years., config: {meta: {default: age}}}
      - {name: sex_column, data_type: string, description: The column of sex., config: {meta: {default: sex}}}
      - {name: cost_column, data_type: string, description: The column of annual cost., config: {meta: {default: cost}}}
      - {name: death_column, data_type: string, description: The column that is 1 for those who died., config: &optional {meta: {optional: true}}}
      - {name: male_code, data_type: string, description: The code for men. Words such as male and man need none., config: *optional}
      - {name: female_code, data_type: string, description: The code for women., config: *optional}
      - {name: encoding, data_type: string, description: A CSV file's encoding., config: {meta: {default: utf_8, values: [utf_8, utf_16, latin_1]}}}
      - {name: decimal_mark, data_type: string, description: A CSV file's decimal mark., config: {meta: {default: point, values: [point, comma]}}}
      - name: negative_costs
        data_type: string
        description: What to do with a negative cost, such as a refund.
        config: {meta: {default: refuse, values: [refuse, zero, drop]}}
      - name: minimum_cell_size
        data_type: integer
        description: An estimate that rests on fewer people is withheld.
        config: {meta: {default: 10, min: 3}}
      - &source
        name: source_id
        data_type: string
        description: Where the data come from.
        config: {meta: {optional: true, references: sources.source_id}}

  - name: illness_cost_diseases
    description: The file's columns of diseases. Give rare ones the same disease name to pool them.
    config: {meta: {key: [scenario_id, flag_column]}}
    columns:
      - *scenario
      - {name: disease, data_type: string, description: "The disease. To use its cost in the impact model, name it as diseases.csv does.", config: {meta: {kind: id}}}
      - {name: flag_column, data_type: string, description: The column that is 1 for those who have it.}
      - {name: years_column, data_type: string, description: The column of years since diagnosis. Below 1 is the first year., config: *optional}
      - name: transfer_group
        data_type: string
        description: Its group for transfer to another country.
        config: {meta: {optional: true, references: transfer_groups.transfer_group}}

  - name: illness_cost_ages
    description: A scenario's own age groups. With no rows it takes those of age_groups.csv.
    config: {meta: {key: [scenario_id, first_age]}}
    columns:
      - *scenario
      - {name: first_age, data_type: integer, description: "Youngest age, in years.", config: &age {meta: {min: 0, max: 120}}}
      - {name: last_age, data_type: integer, description: "Oldest age, in years.", config: *age}

  - name: illness_cost_transfers
    description: Countries to transfer the estimates to, by a published pair or by three ratios of spending per head.
    config: {meta: {key: [scenario_id, country]}}
    columns:
      - *scenario
      - {name: country, data_type: string, description: The target country., config: {meta: {kind: id}}}
      - {name: country_pair, data_type: string, description: A pair of table S2., config: {meta: {optional: true, references: transfer_factors.country_pair}}}
      - {name: inpatient_ratio, data_type: double, description: The target's inpatient spending per head over the source's., config: &ratio {meta: {optional: true, above: 0}}}
      - {name: outpatient_ratio, data_type: double, description: The same for outpatient care., config: *ratio}
      - {name: pharma_ratio, data_type: double, description: The same for pharmaceuticals., config: *ratio}
      - name: currency
        data_type: string
        description: The target's currency, if the ratios compare spending in each country's own.
        config: {meta: {optional: true, kind: currency}}
      - *source

  - name: injury_costs
    description: The user's cost per case of each injury group, and how common the group is.
    config: {meta: {key: [scenario_id, injury_group, sex, age_group]}}
    columns:
      - *scenario
      - {name: injury_group, data_type: string, description: ISHMT code., config: {meta: {references: injury_groups.injury_group}}}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - &age_group {name: age_group, data_type: string, description: Any age group., config: {meta: {kind: age_group}}}
      - {name: cost_per_case, data_type: double, description: In the scenario's currency and price year., config: {meta: {kind: amount, min: 0}}}
      - {name: mix, data_type: double, description: The group's cases or its share. Only the proportions count., config: {meta: {kind: fraction, min: 0}}}
      - *source

  - name: injury_cases
    description: The user's injuries by cause, and the share of them that alcohol causes.
    config: {meta: {key: [scenario_id, cause, sex, age_group]}}
    columns:
      - *scenario
      - {name: cause, data_type: string, description: A cause of table S5., config: {meta: {references: injury_causes.cause}}}
      - *sex
      - *age_group
      - {name: cases, data_type: double, description: Injuries in a year., config: {meta: {kind: amount, min: 0}}}
      - {name: attributable_fraction, data_type: double, description: The share that alcohol causes., config: {meta: {kind: fraction, min: 0, max: 1}}}
      - *source
