version: 2

seeds:
  - name: metabolic_equations
    description: >-
      Coefficients of the Framingham, San Antonio and UKPDS equations. A term that is left out is 0.
    config: {meta: {key: [parameter_set, equation, term]}}
    columns:
      - &parameter_set
        name: parameter_set
        data_type: string
        description: The set that the row belongs to.
        config: {meta: {references: parameter_sets.parameter_set}}
      - name: equation
        data_type: string
        description: What the equation predicts.
        config:
          meta:
            values: [
              chd, stroke, diabetes, diabetic_mi, diabetic_chf, diabetic_ihd, diabetic_stroke,
              amputation, blindness, renal_failure, ihd_death
            ]
      - name: term
        data_type: string
        description: What the coefficient multiplies, or a constant of the equation's form. ratio is cholesterol over HDL.
        config:
          meta:
            values: [
              intercept, female, age, log_age, female_log_age, female_log_age_squared, smoker, bmi, fpg, hba1c,
              hdl, sbp, log_sbp, ratio, log_ratio, scale_intercept, scale_slope, years, lambda, rho
            ]
      - {name: coefficient, data_type: double, description: The coefficient., config: {meta: {min: -100, max: 100}}}
      - &source {name: source_id, data_type: string, description: Where the row comes from., config: {meta: {references: sources.source_id}}}
      - &note {name: note, data_type: string, description: Free text., config: {meta: {optional: true, is_label: true}}}

  - name: metabolic_death_risks
    description: Risks of death, interpolated linearly between the ages and held constant outside them.
    config: {meta: {key: [parameter_set, death_risk, sex, age]}}
    columns:
      - *parameter_set
      - name: death_risk
        data_type: string
        description: All causes, all but one disease, all but the four, the acute phase of a disease, or heart failure.
        config: {meta: {values: [all, not_ami, not_ihd, not_stroke, not_chf, not_cvd, ami_acute, stroke_acute, chf]}}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - {name: age, data_type: integer, description: Age in years., config: {meta: {min: 0, max: 120}}}
      - {name: probability, data_type: double, description: Probability of death in a year., config: &fraction {meta: {kind: fraction, min: 0, max: 1}}}
      - *source

  - name: metabolic_chd_shares
    description: How new coronary heart disease divides among its four forms.
    config: {meta: {key: [parameter_set, chd_event, sex, first_age]}}
    columns:
      - *parameter_set
      - {name: chd_event, data_type: string, description: The form., config: {meta: {values: [ami, ihd, chf, sudden_death]}}}
      - *sex
      - &first_age
        name: first_age
        data_type: integer
        description: The row applies from this age up to the next row's.
        config: {meta: {default: 0, min: 0, max: 120}}
      - {name: share, data_type: double, description: A fraction of new cases., config: *fraction}
      - *source

  - name: metabolic_settings
    description: >-
      The metabolic model's single values, such as its discount rates and end age. docs/methods/metabolic.md explains
      each.
    config: {meta: {key: [parameter_set, setting]}}
    columns:
      - *parameter_set
      - name: setting
        data_type: string
        description: Name of the setting.
        config:
          meta:
            values: [
              cost_discount_rate, health_discount_rate, end_age, last_disease_age, life_years_lost_age,
              at_risk_death_factor, cost_factor, utility_shift, obesity_utility_loss, obesity_bmi, effect_share
            ]
      - {name: value, data_type: double, description: Its value., config: {meta: {kind: fraction}}}
      - *source

  - name: metabolic_costs
    description: Costs of a year in a state, of entering it, and of dying of it. A cost that is left out is 0.
    config: {meta: {key: [parameter_set, state, timing, cost_item, first_age]}}
    columns:
      - *parameter_set
      - &state
        name: state
        data_type: string
        description: The health state. macro, micro and both are diabetes with complications.
        config: {meta: {values: [risk, ami, ihd, chf, stroke, diabetes, macro, micro, both]}}
      - name: timing
        data_type: string
        description: Each year, once at an onset that is survived, at death in the acute phase, or at a later death of the disease.
        config: {meta: {values: [annual, onset, acute_death, death]}}
      - {name: cost_item, data_type: string, description: The kind of cost., config: {meta: {references: metabolic_cost_items.cost_item}}}
      - *first_age
      - {name: cost, data_type: double, description: "Cost per person, in the currency and price year.", config: {meta: {kind: amount, min: 0}}}
      - name: lower_limit
        data_type: double
        description: Lower end of the cost's interval. Draws are uniform within it.
        config: &limit {meta: {optional: true, kind: amount, min: 0}}
      - {name: upper_limit, data_type: double, description: Upper end of the cost's interval., config: *limit}
      - &currency {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - &price_year {name: price_year, data_type: integer, description: The year whose prices the row is in., config: {meta: {min: 1900, max: 2200}}}
      - *source
      - *note

  - name: metabolic_cost_items
    description: Who bears each kind of cost, as in the report's table 31.
    config: {meta: {key: [cost_item]}}
    columns:
      - {name: cost_item, data_type: string, description: The kind of cost., config: {meta: {kind: id}}}
      - {name: payer, data_type: string, description: Who bears it., config: {meta: {values: [county_council, municipality, patients, society]}}}

  - name: metabolic_utilities
    description: What each state does to quality of life.
    config: {meta: {key: [parameter_set, state, measure]}}
    columns:
      - *parameter_set
      - *state
      - name: measure
        data_type: string
        description: A loss each year, a loss once at onset, or a utility that replaces the population's and both losses.
        config: {meta: {values: [annual_loss, onset_loss, fixed_utility]}}
      - {name: value, data_type: double, description: "In QALYs. A loss is positive.", config: *fraction}
      - *source

  - name: metabolic_population_utilities
    description: Quality of life in the general population.
    config: {meta: {key: [parameter_set, sex, first_age]}}
    columns:
      - *parameter_set
      - *sex
      - *first_age
      - {name: utility, data_type: double, description: 1 is full health., config: *fraction}
      - *source

  - name: metabolic_net_consumption
    description: Consumption minus production for each year alive (analysis H). No figures are shipped.
    config: {meta: {key: [parameter_set, first_age]}}
    columns:
      - *parameter_set
      - *first_age
      - name: net_consumption
        data_type: double
        description: Per person and year, in the currency and price year. Negative when production is larger.
        config: {meta: {kind: amount}}
      - *currency
      - *price_year
      - *source
