version: 2

seeds:
  - name: projection_uncertainty
    description: >-
      Uncertainty intervals for the projection's probabilistic and one-way sensitivity analyses. All the values that a
      row covers share each draw. An empty column means all, and the more specific row wins.
    config: {meta: {key: [scenario_id, parameter_table, risk_factor, disease, payer, area, sex, age_group, first_age]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: parameter_table
        data_type: string
        description: >-
          The kind of parameter. A relative scale multiplies a relative risk's excess over 1. The limits of a target are
          multiples of its change, and those of a lag are multiples of its years.
        config:
          meta:
            values: [
              prevalence, target, lag, relative_risk, incidence, disease_prevalence, remission, case_fatality,
              death_share, death_rate, utility, daly_weight, cost, other_cost, programme_cost
            ]
      - {name: risk_factor, data_type: string, description: The risk factor., config: {meta: {optional: true, references: risk_factors.risk_factor}}}
      - {name: disease, data_type: string, description: "The disease, or all for deaths from all causes.", config: {meta: {optional: true, references: diseases.disease, or_matches: all}}}
      - {name: payer, data_type: string, description: The payer of a cost., config: {meta: {optional: true, values: [medical, municipal, sickness_insurance, production, other]}}}
      - {name: area, data_type: string, description: The area., config: {meta: {optional: true, kind: area}}}
      - {name: sex, data_type: string, description: Male or female., config: {meta: {optional: true, kind: sex, values: [male, female]}}}
      - {name: age_group, data_type: string, description: "The age group of a prevalence, a relative risk, a cost or an acute event's incidence.", config: {meta: {optional: true, kind: age_group, references: age_groups.age_group, or_matches: '[0-9]{1,3}(-[0-9]{1,3}|[+])?'}}}
      - {name: first_age, data_type: integer, description: "The first_age of a row, in a table that has one.", config: {meta: {optional: true, min: 0, max: 120}}}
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
