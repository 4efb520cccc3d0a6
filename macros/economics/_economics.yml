version: 2

macros:
  - name: dominance
    description: >-
      Where an option lies on the cost-effectiveness plane. Differences of a billionth count as
      none.
    arguments:
      - {name: incremental_cost, type: string}
      - {name: health_gained, type: string}
  - name: icer
    description: >-
      Cost per unit of health. It is empty where one option dominates, since the ratio then
      misleads.
    arguments:
      - {name: incremental_cost, type: string}
      - {name: health_gained, type: string}
  - name: net_monetary_benefit
    description: The health gained, valued at the threshold, less the incremental cost.
    arguments:
      - {name: incremental_cost, type: string}
      - {name: health_gained, type: string}
      - {name: threshold, type: string}
  - name: discount_factor
    description: >-
      What an amount in a given year is worth in year 0. An empty rate means no discounting.
    arguments:
      - {name: rate, type: string}
      - {name: year, type: string}
  - name: asks_returns
    description: True for an impact scenario that has something to discount or to repay.
    arguments:
      - {name: scenarios, type: string}
  - name: survival_gain
    description: >-
      The relative gain in survival time under a Weibull model: HR ^ (-1 / shape) - 1.
    arguments:
      - {name: hazard_ratio, type: string}
      - {name: shape, type: string}
  - name: discounted_hazard_ratio
    description: >-
      The hazard ratio that discounts the added time, as the declining exponential approximation
      does.
    arguments:
      - {name: hazard_ratio, type: string}
      - {name: death_probability, type: string}
      - {name: rate, type: string}
  - name: relative_cost_change
    description: >-
      The change in cost from a period, per unit of its cost without prevention: RMC * (1 + gain) -
      1.
    arguments:
      - {name: relative_cost, type: string}
      - {name: gain, type: string}
  - name: savings_indicator
    description: Cost without prevention over cost with it. Above 1, prevention saves.
    arguments:
      - {name: cost_change, type: string}
  - name: threshold_shape
    description: >-
      The Weibull shape at which one period breaks even: ln HR / ln RMC. It is empty when no shape
      does.
    arguments:
      - {name: hazard_ratio, type: string}
      - {name: relative_cost, type: string}
  - name: cost_verdict
    description: >-
      saves, breaks_even or costs_more. A net cost within a billionth of the cost without prevention
      breaks even.
    arguments:
      - {name: net_cost, type: string}
      - {name: baseline_cost, type: string}
  - name: life_extension_limits
    description: >-
      The parameters of a period, each with the lowest and the highest value that a draw is held to.
  - name: life_extension_values
    description: One row for each parameter of each period.
  - name: restated
    description: >-
      Restates a cost in another year's prices. It is empty when the index lacks either year.
    arguments:
      - {name: cost, type: string}
      - {name: from_year, type: string}
      - {name: to_year, type: string}
      - {name: from_index, type: string}
      - {name: to_index, type: string}
  - name: with_price_factor
    description: >-
      Adds `price_factor` and `result_price_year` to rows that have a scenario_id, a currency and a
      price_year.
    arguments:
      - {name: costs, type: string}
  - name: price_faults
    description: >-
      The faults of rows from with_price_factor: a missing index, or currencies or price years that
      would be added together.
    arguments:
      - {name: costs, type: string}
      - {name: seed_name, type: string}
  - name: net_present_value
    description: Discounted savings less discounted spending.
    arguments:
      - {name: saved, type: string}
      - {name: spent, type: string}
  - name: return_per_unit
    description: Discounted savings for each unit spent. It is empty where nothing is spent.
    arguments:
      - {name: saved, type: string}
      - {name: spent, type: string}
  - name: programme_spending
    description: >-
      What each row of programme_costs.csv spends in each year, once for each effect that is set
      against it.
  - name: pays
    description: >-
      Whether a result means that the savings cover the cost. It is empty for a measure that does
      not tell.
    arguments:
      - {name: measure, type: string}
      - {name: result, type: string}
  - name: survival
    description: >-
      The chance of surviving a window's years, when each year's hazard of death is multiplied by a
      ratio.
    arguments:
      - {name: death_probability, type: string}
      - {name: hazard_ratio, type: string}
      - {name: window, type: string}
