version: 2

seeds:
  - name: metabolic_uncertainty
    description: >-
      Intervals for the probabilistic and one-way analyses. A row is one draw, however many values it
      fits. Empty columns mean all, and the more specific row wins.
    config: {meta: {key: [scenario_id, parameter_table, name, part, cost_item, sex]}}
    columns:
      - &scenario {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: parameter_table
        data_type: string
        description: The table of the parameter, without metabolic_.
        config:
          meta:
            values: [equations, death_risks, chd_shares, settings, costs, utilities, population_utilities, net_consumption, programme]
      - name: name
        data_type: string
        description: The equation, death risk, CHD event, setting or state, or cost_per_person.
        config: &optional {meta: {optional: true}}
      - {name: part, data_type: string, description: "The term, timing or measure.", config: *optional}
      - {name: cost_item, data_type: string, description: The kind of cost., config: *optional}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {optional: true, kind: sex, values: [male, female]}}}
      - &distribution {name: distribution, data_type: string, description: The distribution., config: {meta: {values: [log_normal, beta, gamma, uniform, normal]}}}
      - &scale
        name: scale
        data_type: string
        description: Whether the limits are values (absolute) or multiples of each value (relative).
        config: {meta: {default: absolute, values: [absolute, relative]}}
      - &lower {name: lower_limit, data_type: double, description: "Lower 95% limit, or the lower end if uniform.", config: {meta: {kind: fraction}}}
      - &upper {name: upper_limit, data_type: double, description: "Upper 95% limit, or the upper end if uniform.", config: {meta: {kind: fraction}}}
      - &source {name: source_id, data_type: string, description: "Where the interval comes from, or illustrative.", config: {meta: {references: sources.source_id}}}

  - name: impact_uncertainty
    description: >-
      Intervals for the impact model. A row is one draw, however many values it fits. Empty columns
      mean all, and the more specific row wins.
    config: {meta: {key: [scenario_id, parameter_table, risk_factor, disease, payer, area, sex, age_group]}}
    columns:
      - *scenario
      - name: parameter_table
        data_type: string
        description: The kind of parameter. A relative scale multiplies a relative risk's excess over 1.
        config: {meta: {values: [prevalence, relative_risk, incidence, cost, qaly_weight, daly_weight, programme_cost]}}
      - {name: risk_factor, data_type: string, description: The risk factor., config: {meta: {optional: true, references: risk_factors.risk_factor}}}
      - {name: disease, data_type: string, description: The disease., config: {meta: {optional: true, references: diseases.disease}}}
      - {name: payer, data_type: string, description: The payer of a cost., config: {meta: {optional: true, values: [medical, municipal, sickness_insurance, other]}}}
      - {name: area, data_type: string, description: The area., config: {meta: {optional: true, kind: area}}}
      - *sex
      - {name: age_group, data_type: string, description: The age group., config: {meta: {optional: true, kind: age_group, references: age_groups.age_group}}}
      - *distribution
      - *scale
      - *lower
      - *upper
      - name: draw_name
        data_type: string
        description: Rows with one name share each draw, as a cost printed once for six cancers should.
        config: *optional
      - *source

  - name: life_extension_uncertainty
    description: Intervals for the life-extension model. A row is one draw for all periods.
    config: {meta: {key: [scenario_id, parameter_table]}}
    columns:
      - *scenario
      - name: parameter_table
        data_type: string
        description: The column of life_extension_periods.csv, or programme_cost.
        config:
          meta:
            values: [death_probability, annual_cost, relative_morbidity_cost, hazard_ratio, weibull_shape, programme_cost]
      - *distribution
      - *scale
      - *lower
      - *upper
      - *source
