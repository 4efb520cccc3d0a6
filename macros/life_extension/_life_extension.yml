version: 2

macros:
  - name: survival_gain
    description: The relative gain in survival time that a hazard ratio gives.
    arguments: [{name: hazard_ratio, type: string}, {name: shape, type: string}]
  - name: discounted_hazard_ratio
    description: The hazard ratio that discounts the added time, as the declining exponential approximation does.
    arguments: [{name: hazard_ratio, type: string}, {name: death_probability, type: string}, {name: rate, type: string}]
  - name: relative_cost_change
    description: The change in a period's cost, per unit of its cost without prevention.
    arguments: [{name: relative_cost, type: string}, {name: gain, type: string}]
  - name: net_cost
    description: What prevention costs in all. Below zero it saves.
    arguments: [{name: extension_cost, type: string}, {name: savings, type: string},
      {name: programme_cost, type: string}]
  - name: savings_indicator
    description: Cost without prevention over cost with it. Above 1, prevention saves.
    arguments: [{name: cost_change, type: string}]
  - name: threshold_shape
    description: The Weibull shape at which one period breaks even. It is empty when no shape does.
    arguments: [{name: hazard_ratio, type: string}, {name: relative_cost, type: string}]
  - name: cost_verdict
    description: One of saves, breaks_even and costs_more.
    arguments: [{name: net_cost, type: string}, {name: baseline_cost, type: string}]
  - name: life_extension_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: life_extension_limits
    description: The parameters of a period, each with the lowest and the highest value that a draw is held to.
