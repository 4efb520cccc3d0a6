version: 2

macros:
  - name: dominance
    description: Where an option lies on the cost-effectiveness plane. Differences of a billionth count as none.
    arguments: [{name: incremental_cost, type: string}, {name: health_gained, type: string}]
  - name: icer
    description: Cost per unit of health. It is empty where one option dominates, since the ratio then misleads.
    arguments: [{name: incremental_cost, type: string}, {name: health_gained, type: string}]
  - name: net_monetary_benefit
    description: The health gained, valued at the threshold, less the incremental cost.
    arguments: [{name: incremental_cost, type: string}, {name: health_gained, type: string},
      {name: threshold, type: string}]
  - name: cost_saved
    description: What avoided cases save a payer.
    arguments: [{name: cases, type: string}, {name: annual_cost, type: string}]
  - name: discount_factor
    description: What an amount in a given year is worth in year 0. An empty rate means no discounting.
    arguments: [{name: rate, type: string}, {name: year, type: string}]
  - name: restated
    description: Restates a cost in another year's prices. It is empty when the index lacks either year.
    arguments: [{name: cost, type: string}, {name: from_year, type: string}, {name: to_year, type: string},
      {name: from_index, type: string}, {name: to_index, type: string}]
  - name: net_present_value
    description: Discounted savings less discounted spending.
    arguments: [{name: saved, type: string}, {name: spent, type: string}]
  - name: return_per_unit
    description: Discounted savings for each unit spent. It is empty where nothing is spent.
    arguments: [{name: saved, type: string}, {name: spent, type: string}]
  - name: pays
    description: Whether a result means that the savings cover the cost. It is empty for a measure that does not tell.
    arguments: [{name: measure, type: string}, {name: result, type: string}]
  - name: break_even_year
    description: The year in which a programme has paid for good. It is an aggregate.
    arguments: [{name: balance, type: string}, {name: spent, type: string}, {name: year, type: string}]
  - name: required_scale
    description: The size of change whose savings equal a sum. It is empty where they never do.
    arguments: [{name: amount, type: string}, {name: slope, type: string}, {name: bend, type: string}]
