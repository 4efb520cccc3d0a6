version: 2

seeds:
  - name: life_extension_periods
    description: The years of a life, with and without prevention. Every parameter may differ by period.
    config: {meta: {key: [scenario_id, period]}}
    columns:
      - &scenario {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - {name: period, data_type: integer, description: "The year: 1, 2, 3 and so on.", config: {meta: {min: 1, max: 150}}}
      - {name: age, data_type: integer, description: Age in the period., config: {meta: {optional: true, min: 0, max: 150}}}
      - name: death_probability
        data_type: double
        description: Probability of death in the period, without prevention.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: "It is a fraction: write 5 per mille as 0.005."}}
      - {name: annual_cost, data_type: double, description: "Health care cost of a survivor, without prevention.", config: {meta: {kind: amount, min: 0}}}
      - name: relative_morbidity_cost
        data_type: double
        description: The cost with prevention over the cost without.
        config: {meta: {kind: fraction, min: 0, max: 10}}
      - name: hazard_ratio
        data_type: double
        description: The hazard of death with prevention over the hazard without.
        config: {meta: {min: 0.01, max: 100}}
      - name: weibull_shape
        data_type: double
        description: 1 for a constant hazard, and above 1 for one that rises with time.
        config: {meta: {min: 0.05, max: 100}}
      - name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}

  - name: life_extension_settings
    description: The unit of a life-extension scenario's costs, and what the prevention itself costs.
    config: {meta: {key: [scenario_id]}}
    columns:
      - *scenario
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices the costs are in., config: {meta: {min: 1900, max: 2200}}}
      - {name: programme_cost, data_type: double, description: "Per person, paid once at the start.", config: {meta: {kind: amount, default: 0, min: 0}}}

  - name: life_extension_uncertainty
    description: >-
      Uncertainty intervals for the life-extension model's probabilistic sensitivity analysis. All periods share each
      draw.
    config: {meta: {key: [scenario_id, parameter_table]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: parameter_table
        data_type: string
        description: The column of life_extension_periods.csv, or programme_cost.
        config:
          meta:
            values: [death_probability, annual_cost, relative_morbidity_cost, hazard_ratio, weibull_shape, programme_cost]
      - {name: distribution, data_type: string, description: The distribution., config: {meta: {values: [log_normal, beta, gamma, uniform, normal]}}}
      - name: scale
        data_type: string
        description: Whether the limits are values (absolute) or multiples of each value (relative).
        config: {meta: {default: absolute, values: [absolute, relative]}}
      - {name: lower_limit, data_type: double, description: "Lower 95% limit, or the lower end if uniform.", config: {meta: {kind: fraction}}}
      - {name: upper_limit, data_type: double, description: "Upper 95% limit, or the upper end if uniform.", config: {meta: {kind: fraction}}}
      - {name: source_id, data_type: string, description: "Where the interval comes from, or illustrative.", config: {meta: {references: sources.source_id}}}
