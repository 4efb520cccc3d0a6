version: 2

macros:
  - name: draw_values
    description: >-
      One value for each parameter and draw: a pure function of the seed, the parameter's name and the draw's number.
      The point is the mean, and for the log-normal the median.
    arguments: [{name: parameters, type: string}]
  - name: draw_numbers
    description: The numbers 1 to `draws` for each scenario in a relation.
    arguments: [{name: scenarios, type: string}]
  - name: uncertain_parameters
    description: One row per uncertain parameter of winning_intervals, with its scenario's options.
    arguments: [{name: intervals, type: string}, {name: stream, type: string}]
  - name: variations
    description: >-
      The values that each variation gives its parameters. Variations from 1 up are draws. Those below 0 set one
      parameter to its lower or upper limit.
    arguments: [{name: intervals, type: string}, {name: stream, type: string}]
  - name: asks_one_way
    description: True for a scenario that asks for the one-way analysis.
    arguments: [{name: scenarios, type: string}]
  - name: asks_variations
    description: True for a scenario that asks for draws or for the one-way analysis.
    arguments: [{name: scenarios, type: string}]
  - name: uncertainty_faults
    description: >-
      Faults of a model's intervals: limits that fit no distribution, and rows that tie or fit nothing.
    arguments: [{name: intervals, type: string}, {name: seed_name, type: string}, {name: model_name, type: string}]
  - name: skew_warnings
    description: Warnings of drawn intervals whose limits are too skewed for their distribution.
    arguments: [{name: intervals, type: string}, {name: seed_name, type: string}, {name: own_seed_names, type: any}]
  - name: stated_interval
    description: >-
      The select list of a candidate interval that is a row of an uncertainty seed, with the columns that narrow it.
    arguments: [{name: stated, type: string}, {name: columns, type: "list[any]"}, {name: own_name, type: string}]
  - name: interval_fits
    description: The condition on which a row of an uncertainty seed fits a value.
    arguments: [{name: stated, type: string}, {name: cells, type: string}, {name: columns, type: "list[any]"}]
  - name: one_way_range_interval
    description: The select list of a candidate interval that is the scenario's one_way_range around a value.
    arguments: [{name: parameter, type: string}, {name: scenarios, type: string}]
  - name: winning_intervals
    description: >-
      Settles which interval each value takes. The candidates have a scenario_id, value_id, parameter_table, value,
      own_name, draw_key, distribution, scale, limits, specificity, source_id and seed_line. One with no distribution
      serves the one-way analysis only.
    arguments: [{name: candidates, type: string}]
  - name: reconciliation_mart
    description: A model's reconciliation mart. Every model's has the same columns.
    arguments: [{name: relation, type: relation}, {name: model_name, type: string}]
  - name: reconciliation_faults
    description: >-
      The published tables with fewer matching cells, or more unexplained ones, than the baseline seed records.
    arguments: [{name: relation, type: relation}, {name: baseline_seed, type: string}]
  - name: measure_rows
    description: One row for each of some measures, in the columns `measure` and `result`.
    arguments: [{name: relation, type: relation}, {name: keys, type: "list[any]"}, {name: measures, type: string}]
  - name: intervals_over_draws
    description: >-
      Each result at the point values, beside its mean and 95% interval over the draws, and the probability that it
      pays. The results have the keys, a measure, a variation and a result.
    arguments: [{name: results, type: string}, {name: keys, type: "list[any]"}]
  - name: tornado
    description: >-
      A tornado: each parameter's result at its two limits, ranked by the swing. The results have the keys, a variation
      and a result.
    arguments: [{name: results, type: string}, {name: variations, type: string}, {name: keys, type: "list[any]"}]
  - name: varied_and_fixed
    description: >-
      Which parameters an analysis varied and which it held fixed. The values have a scenario_id, value_id and
      parameter_table.
    arguments: [{name: all_values, type: string}, {name: intervals, type: string}, {name: model_name, type: string},
      {name: has_one_way, type: bool}]
  - name: varied_counts
    description: How many values of each kind a mart of varied parameters varies, and holds fixed.
    arguments: [{name: varied_parameters, type: string}]
  - name: interval_warnings
    description: The warnings about the intervals of a model with prevalence.
    arguments: [{name: all_intervals, type: string}, {name: own_seed_name, type: string}]
  - name: lag_points
    description: The points of the lag curves that some scenarios use.
    arguments: [{name: scenarios, type: string}]
  - name: added_shares
    description: What each curve adds to the effect in each year after a reduction.
    arguments: [{name: points, type: string}, {name: keys, type: list}]
  - name: value_intervals
    description: >-
      The interval of each uncertain value, for a model with prevalence. The filters are the columns by which a row of
      its seed names values.
    arguments: [{name: all_values, type: string}, {name: seed_name, type: string}, {name: filters, type: list}]
  - name: programme_value_id
    description: The name of the value of a row of programme_costs.csv.
  - name: with_variations
    description: >-
      Each cell once for each variation, with the named columns as they are and the varied ones as that variation has
      them.
    arguments:
      - {name: cells, type: string}
      - {name: numbers, type: string}
      - {name: columns, type: list}
      - {name: varied, type: dict}
      - {name: model_name, type: string}
      - {name: key, type: string}
  - name: variation_numbers
    description: The number of each of some scenarios' variations, with 0 for the scenario itself.
    arguments: [{name: scenarios, type: string}, {name: variations, type: string}]
  - name: sums
    description: The sum of each measure, as a select list. It may be weighted, or over a window.
    arguments: [{name: measures, type: list}, {name: weight, type: string}, {name: window, type: string}]
  - name: idle_draws_warning
    description: The warning for a model's scenarios that ask for draws in which nothing varies.
    arguments: [{name: intervals, type: string}, {name: model_name, type: string}]
  - name: has_width
    description: True when two results differ by more than rounding, which draws that vary nothing do too.
    arguments: [{name: low, type: string}, {name: high, type: string}]
  - name: limit_faults
    description: Rows whose own limits do not hold their value.
    arguments: [{name: relation, type: string}, {name: seed_name, type: string}, {name: name, type: string}]
  - name: limits_of_prevalence
    description: The intervals that prevalence.csv states.
  - name: limits_of_risks
    description: The intervals that relative_risks.csv states.
  - name: limits_of_costs
    description: The intervals that disease_costs.csv states.
  - name: rank_with_ties
    description: A value's rank, lowest first, which results that differ only by rounding share.
    arguments: [{name: value, type: string}, {name: partition, type: string}]
  - name: risk_stream
    description: The name of a relative risk's random numbers, which are the same in every model that follows people.
    arguments: [{name: risk_factor, type: string}, {name: disease, type: string}]
