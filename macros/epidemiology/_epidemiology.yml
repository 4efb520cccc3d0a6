version: 2

macros:
  - name: impact_payers
    description: The impact model's payers, each with its column of savings.
  - name: impact_measures
    description: The impact model's additive measures.
  - name: sum_impact_measures
    description: The sum of each additive measure, as a select list.
  - name: with_diseases
    description: >-
      Joins rows of exposures to the diseases of their risk factor, with incidence, costs and health
      weights. With by_curve, each row has a curve_key and takes the diseases on that lag curve.
    arguments:
      - {name: exposures, type: string}
      - {name: by_curve, type: bool}
  - name: case_effects
    description: >-
      The savings and health gains of a number of cases, as a select list over the columns of
      with_diseases.
    arguments:
      - {name: cases, type: string}
  - name: impact_effects
    description: >-
      The impact model itself. It adds baseline cases, the impact fraction and every measure to rows
      of with_diseases that also have a year and a prevalence_fall.
    arguments:
      - {name: cells, type: string}
      - {name: fall, type: string}
      - {name: relative_risk, type: string}
      - {name: year, type: string}
  - name: scenario_years
    description: The years that each scenario reports, and with lag curves the earlier ones that act on them.
    arguments:
      - {name: scenarios, type: string}
  - name: impact_money_units
    description: The currency and price year of each selected impact scenario.
  - name: impact_fraction
    description: >-
      The share of today's cases that a fall in prevalence prevents: fall * (RR - 1) / (1 + p * (RR
      - 1)). For a wholly attributable disease it is the limit fall / p, or 0 when nobody is
      exposed.
    arguments:
      - {name: prevalence, type: string}
      - {name: fall, type: string}
      - {name: relative_risk, type: string}
      - {name: wholly_attributable, type: string}
  - name: lagged_relative_risk
    description: >-
      The relative risk in a given year. With the linear lag, the excess risk grows evenly to its
      full size in year 10.
    arguments:
      - {name: relative_risk, type: string}
      - {name: risk_lag, type: string}
      - {name: year, type: string}
  - name: prevalence_fall
    description: How far a target lies below today's prevalence, as a fraction of the group.
    arguments:
      - {name: prevalence, type: string}
      - {name: change_type, type: string}
      - {name: value, type: any}
  - name: interpolate
    description: The value at x on the straight line between two points, held flat outside them.
    arguments:
      - {name: x, type: string}
      - {name: from_x, type: string}
      - {name: from_y, type: string}
      - {name: to_x, type: string}
      - {name: to_y, type: string}
  - name: share_below_age
    description: The share of an age group's years that lie below an age. With no age it is 1.
    arguments:
      - {name: age, type: string}
      - {name: first_age, type: string}
      - {name: last_age, type: string}
  - name: joint_fraction
    description: >-
      An aggregate: the fraction that independent risk factors prevent together, 1 - product(1 -
      fraction).
    arguments:
      - {name: fraction, type: string}
  - name: impact_value_keys
    description: The columns that tell the values of each kind of impact parameter apart.
  - name: impact_value_id
    description: The name of one value. Without a payer it takes the column of that name.
    arguments:
      - {name: table, type: string}
      - {name: payer, type: string}
  - name: impact_value
    description: The select list of a row of int_impact__values.
    arguments:
      - {name: table, type: string}
      - {name: value, type: any}
      - {name: unit_factor, type: string}
  - name: own_lag_curves
    description: >-
      The rows of lag_curves.csv as each parameter set sees them, each with the key of its curve.
  - name: lagged
    description: >-
      The part of a path that has come to act in each reported year, on each lag curve of its risk
      factor. The path has a scenario_id, a risk_factor and a year from 1, and a missing year counts
      as 0. Scenarios that take no curves yield no rows.
    arguments:
      - {name: path, type: string}
      - {name: keys, type: "list[any]"}
      - {name: values, type: "list[any]"}
  - name: possible_fall
    description: A fall, held so that the prevalence after it lies from 0 to 1.
    arguments:
      - {name: fall, type: string}
      - {name: prevalence, type: string}
  - name: varied_fall
    description: >-
      The fall that the targets give when today's prevalence is another than the stated one.
    arguments:
      - {name: path, type: string}
      - {name: prevalence, type: string}
      - {name: stated_prevalence, type: string}
  - name: case_values
    description: The columns from which case_effects values a case.
