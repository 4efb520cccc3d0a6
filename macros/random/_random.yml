version: 2

macros:
  - name: interval_deviation
    description: The standard deviation that a 95% interval implies.
    arguments:
      - {name: lower_limit, type: string}
      - {name: upper_limit, type: string}
  - name: fits_beta
    description: True when a beta distribution exists with this mean and interval.
    arguments:
      - {name: point, type: string}
      - {name: lower_limit, type: string}
      - {name: upper_limit, type: string}
  - name: draw_values
    description: >-
      One value for each parameter and draw: a pure function of the seed, the parameter's name and
      the draw's number. The point is the mean, and for the log-normal the median.
    arguments:
      - {name: parameters, type: string}
  - name: draw_numbers
    description: The numbers 1 to `draws` for each scenario in a relation.
    arguments:
      - {name: scenarios, type: string}
  - name: mean_and_interval
    description: The mean and the 95% interval of a measure over draws, as a select list.
    arguments:
      - {name: measure, type: string}
  - name: random_digits
    description: >-
      32 random hexadecimal digits that depend only on the given SQL expressions.
    arguments:
      - {name: parts, type: "list[any]"}
  - name: uniform
    description: >-
      A uniform number strictly between 0 and 1. The digits hold four independent ones, in slots 0
      to 3.
    arguments:
      - {name: digits, type: string}
      - {name: slot, type: string}
  - name: standard_normal
    description: A standard normal number from slots 0 and 1, by the Box-Muller transform.
    arguments:
      - {name: digits, type: string}
  - name: standard_gamma
    description: >-
      Standard gamma numbers for rows that have a `shape` and a text `stream`, by Marsaglia and
      Tsang's method. It keeps the first of five attempts that is accepted; all fail less than once
      in a million.
    arguments:
      - {name: relation, type: relation}
      - {name: keys, type: "list[any]"}
  - name: winning_intervals
    description: >-
      Settles which interval each value takes. The candidates have a scenario_id, value_id,
      parameter_table, value, own_name, draw_key, distribution, scale, limits, specificity, source_id
      and seed_line. One with no distribution serves the one-way analysis only.
    arguments:
      - {name: candidates, type: string}
  - name: uncertain_parameters
    description: One row per uncertain parameter of winning_intervals, with its scenario's options.
    arguments:
      - {name: intervals, type: string}
  - name: variations
    description: >-
      The values that each variation gives its parameters. Variations from 1 up are draws. Those
      below 0 set one parameter to its lower or upper limit.
    arguments:
      - {name: intervals, type: string}
  - name: varied_and_fixed
    description: >-
      Which parameters an analysis varied and which it held fixed. The values have a scenario_id,
      value_id and parameter_table.
    arguments:
      - {name: all_values, type: string}
      - {name: intervals, type: string}
      - {name: model_name, type: string}
  - name: tornado
    description: >-
      A tornado: each parameter's result at its two limits, ranked by the swing. The results have
      the keys, a variation and a result.
    arguments:
      - {name: results, type: string}
      - {name: variations, type: string}
      - {name: keys, type: "list[any]"}
  - name: asks_one_way
    description: True for a scenario that asks for the one-way analysis.
    arguments:
      - {name: scenarios, type: string}
  - name: one_way_range_interval
    description: >-
      The select list of a candidate interval that is the scenario's one_way_range around a value.
    arguments:
      - {name: parameter, type: string}
      - {name: scenarios, type: string}
  - name: stated_interval
    description: >-
      The select list of a candidate interval that is a row of an uncertainty seed, with the columns
      that narrow it.
    arguments:
      - {name: stated, type: string}
      - {name: columns, type: "list[any]"}
      - {name: own_name, type: string}
  - name: interval_fits
    description: The condition on which a row of an uncertainty seed fits a value.
    arguments:
      - {name: stated, type: string}
      - {name: cells, type: string}
      - {name: columns, type: "list[any]"}
  - name: measure_rows
    description: One row for each of some measures, in the columns `measure` and `result`.
    arguments:
      - {name: relation, type: relation}
      - {name: keys, type: "list[any]"}
      - {name: measures, type: string}
  - name: intervals_over_draws
    description: >-
      Each result at the point values, beside its mean and 95% interval over the draws, and the
      probability that it pays. The results have the keys, a measure, a variation and a result.
    arguments:
      - {name: results, type: string}
      - {name: keys, type: "list[any]"}
  - name: varied_value
    description: >-
      A value of the impact model in a variation: its origin plus the drawn value times its
      multiplier, held within its bounds. With no drawn value it is the stated one.
    arguments:
      - {name: stated, type: string}
      - {name: origin, type: string}
      - {name: multiplier, type: string}
      - {name: drawn_value, type: string}
      - {name: lowest, type: string}
      - {name: highest, type: string}
  - name: interval_shift
    description: How far a distribution misses its stated limits, as a share of their width.
    arguments:
      - {name: distribution, type: string}
      - {name: point, type: string}
      - {name: lower_limit, type: string}
      - {name: upper_limit, type: string}
