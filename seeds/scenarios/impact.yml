version: 2

seeds:
  - name: population
    description: Inhabitants by area, sex and age. Every area has every group; write 0 to leave one out.
    config: {meta: {key: [population_id, area, sex, age_group]}}
    columns:
      - {name: population_id, data_type: string, description: Name that scenarios use., config: {meta: {kind: id}}}
      - {name: area, data_type: string, description: "A county, a municipality or any other area.", config: {meta: {kind: area}}}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - name: age_group
        data_type: string
        description: An age group, a single age (51), a band (50-59) or an open band (100+).
        config: {meta: {kind: age_group, references: age_groups.age_group, or_matches: '[0-9]{1,3}(-[0-9]{1,3}|[+])?'}}
      - {name: persons, data_type: double, description: Number of people., config: {meta: {kind: amount, min: 0, max: 2000000000}}}
      - &source
        name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}

  - name: prevalence
    description: >-
      The share of each group that has a risk factor in the base year. An area's own row wins over the row for all
      areas.
    config: {meta: {key: [population_id, area, risk_factor, sex, age_group]}}
    columns:
      - {name: population_id, data_type: string, description: The population., config: {meta: {references: population.population_id}}}
      - &any_area {name: area, data_type: string, description: The area. Empty means all., config: {meta: {optional: true, kind: area}}}
      - &risk_factor {name: risk_factor, data_type: string, description: The risk factor., config: {meta: {references: risk_factors.risk_factor}}}
      - *sex
      - name: age_group
        data_type: string
        description: The age group.
        config: {meta: {kind: age_group, references: age_groups.age_group}}
      - name: prevalence
        data_type: double
        description: A fraction from 0 to 1.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: "Prevalence is a fraction: write 12 per cent as 0.12."}}
      - name: lower_limit
        data_type: double
        description: Lower 95% confidence limit, as a fraction.
        config: &limit {meta: {optional: true, kind: fraction, min: 0, max: 1, hint: Write 12 per cent as 0.12.}}
      - {name: upper_limit, data_type: double, description: "Upper 95% confidence limit, as a fraction.", config: *limit}
      - *source
      - name: scaled_to
        data_type: double
        description: >-
          Marks the row as an estimate. It is the survey's figure for all ages, to which an age profile was scaled. An
          area's rows with the same figure share each draw of the sensitivity analysis.
        config: *limit

  - name: scenario_areas
    description: The areas that a scenario is limited to. A scenario with no rows has all the areas of its population.
    config: {meta: {key: [scenario_id, area]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - {name: area, data_type: string, description: An area of its population., config: {meta: {kind: area}}}

  - name: targets
    description: The changes in prevalence that a scenario assumes. For each group and year the more specific row wins.
    config: {meta: {key: [scenario_id, risk_factor, area, sex, age_group, year]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - *risk_factor
      - *any_area
      - name: sex
        data_type: string
        description: Male or female. Empty means both.
        config: {meta: {optional: true, kind: sex, values: [male, female]}}
      - name: age_group
        data_type: string
        description: The age group. Empty means all.
        config: {meta: {optional: true, kind: age_group, references: age_groups.age_group}}
      - name: year
        data_type: integer
        description: The year in which the target is reached, counted from the base year.
        config: {meta: {min: 1, max: 100, hint: "Years count from the base year: write 5, not 2031."}}
      - name: change_type
        data_type: string
        description: >-
          Whether the value is the new prevalence (level), a change in points (absolute), or a change relative to
          baseline (relative).
        config: {meta: {values: [level, absolute, relative]}}
      - name: value
        data_type: double
        description: A fraction. -0.02 is two points lower (absolute) or two per cent lower (relative).
        config: {meta: {kind: fraction, min: -1, hint: "The value is a fraction: write two points lower as -0.02."}}

  - name: programme_costs
    description: What a prevention programme costs each payer in each of a span of years.
    config: {meta: {key: [scenario_id, risk_factor, payer, first_year]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: risk_factor
        data_type: string
        description: What the programme works on. Empty means all the scenario's targets, taken jointly.
        config: {meta: {optional: true, references: risk_factors.risk_factor}}
      - name: payer
        data_type: string
        description: Who pays. Use other for a funder who is none of the three payers that save.
        config: {meta: {values: [medical, municipal, sickness_insurance, other]}}
      - {name: first_year, data_type: integer, description: "First year of spending, counted from the base year.", config: &year {meta: {min: 0, max: 110}}}
      - {name: last_year, data_type: integer, description: Last year of spending., config: *year}
      - {name: annual_cost, data_type: double, description: "Cost in each of those years, in the currency and price year.", config: {meta: {kind: amount, min: 0}}}
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices the cost is in., config: {meta: {min: 1900, max: 2200}}}
      - *source

  - name: impact_uncertainty
    description: >-
      Uncertainty intervals for the impact model's probabilistic and one-way sensitivity analyses. All the values that a
      row covers share each draw. An empty column means all, and the more specific row wins.
    config: {meta: {key: [scenario_id, parameter_table, risk_factor, disease, payer, area, sex, age_group]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: parameter_table
        data_type: string
        description: The kind of parameter. A relative scale multiplies a relative risk's excess over 1.
        config: {meta: {values: [prevalence, relative_risk, incidence, cost, qaly_weight, daly_weight, programme_cost]}}
      - {name: risk_factor, data_type: string, description: The risk factor., config: {meta: {optional: true, references: risk_factors.risk_factor}}}
      - {name: disease, data_type: string, description: The disease., config: {meta: {optional: true, references: diseases.disease}}}
      - {name: payer, data_type: string, description: The payer of a cost., config: {meta: {optional: true, values: [medical, municipal, sickness_insurance, other]}}}
      - {name: area, data_type: string, description: The area., config: {meta: {optional: true, kind: area}}}
      - {name: sex, data_type: string, description: Male or female., config: {meta: {optional: true, kind: sex, values: [male, female]}}}
      - {name: age_group, data_type: string, description: The age group., config: {meta: {optional: true, kind: age_group, references: age_groups.age_group}}}
      - {name: distribution, data_type: string, description: The distribution., config: {meta: {values: [log_normal, beta, gamma, uniform, normal]}}}
      - name: scale
        data_type: string
        description: Whether the limits are values (absolute) or multiples of each value (relative).
        config: {meta: {default: absolute, values: [absolute, relative]}}
      - {name: lower_limit, data_type: double, description: "Lower 95% limit, or the lower end if uniform.", config: {meta: {kind: fraction}}}
      - {name: upper_limit, data_type: double, description: "Upper 95% limit, or the upper end if uniform.", config: {meta: {kind: fraction}}}
      - name: draw_name
        data_type: string
        description: >-
          Rows with the same name share each draw, and so are perfectly correlated. Use it for one estimate that serves
          several rows.
        config: {meta: {optional: true}}
      - {name: source_id, data_type: string, description: "Where the interval comes from, or illustrative.", config: {meta: {references: sources.source_id}}}
