version: 2

macros:
  - name: linear_predictor
    description: An equation's value, over the columns of the macro coefficients.
    arguments: [{name: equation, type: string}, {name: terms, type: string}]
  - name: framingham_risk
    description: The year's risk of heart disease or of a stroke.
    arguments: [{name: location, type: string}, {name: scale_intercept, type: string},
      {name: scale_slope, type: string}]
  - name: san_antonio_risk
    description: The year's risk of diabetes.
    arguments: [{name: log_odds, type: string}, {name: years, type: string}]
  - name: weibull_factor
    description: The factor of a Weibull hazard that depends on time.
    arguments: [{name: scale, type: string}, {name: shape, type: string}, {name: years, type: string}]
  - name: complication_risk
    description: The year's risk of a group of complications of diabetes.
    arguments: [{name: group_name, type: string}]
  - name: phased_value
    description: A risk factor's value while a share of the programme's effect holds.
    arguments: [{name: value, type: string}, {name: baseline, type: string}, {name: effect_share, type: string},
      {name: lowest, type: float}]
  - name: move_probabilities
    description: The probability of each move from some states, as columns named state__event.
    arguments: [{name: states, type: string}]
  - name: staying
    description: The probability of making no move from a state.
    arguments: [{name: state, type: string}]
  - name: drawn_event
    description: The event that a uniform number picks among a state's moves, or none for staying.
    arguments: [{name: state, type: string}, {name: lot, type: string}]
  - name: reward_value
    description: >-
      What a discounted amount is worth at a reward's value: money for a cost item, and else QALYs.
    arguments: [{name: rewards, type: string}, {name: amounts, type: string}, {name: value, type: any}]
  - name: life_years
    description: >-
      Undiscounted years lived, and years lost to the modelled diseases before a set age, as a select list over a trace.
    arguments: [{name: weight, type: string}]
  - name: arm_share
    description: A profile's share of its arm, over rows with a weight.
  - name: metabolic_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: overlay_owners
    description: The parameter sets that a scenario's sensitivity analyses lay over its own, as owners of its inputs.
  - name: metabolic_parameter
    description: A row of a metabolic seed in the common shape. The fields map its columns; the others are empty.
    arguments: [{name: table, type: string}, {name: fields, type: "dict[string, any]"}]
  - name: parameter_reach
    description: >-
      How much of the model a parameter changes. 2: the tables of risk by age. 1: who is in which state, or the
      discounting. 0: only what a state is worth.
    arguments: [{name: alias, type: string}]
  - name: setting_limits
    description: Each setting with its lowest and highest allowed value.
  - name: parameter_bound
    description: >-
      The lowest or highest value that a row of stg_metabolic__parameters can take. Draws are held within them.
    arguments: [{name: side, type: string}]
  - name: death_risk_tables
    description: The tables of death risks.
  - name: chd_events
    description: The forms of new coronary heart disease.
  - name: required_metabolic_parameters
    description: The parameters that every set must have, by the start of their value_id.
  - name: reward_bases
    description: >-
      What costs and QALYs attach to: each basis, with its amount as SQL over the columns of a trace.
  - name: reward_applies
    description: The condition that joins discounted amounts to the rewards that hold for them.
    arguments: [{name: rewards, type: string}, {name: amounts, type: string}]
  - name: metabolic_payers
    description: The metabolic model's payers.
  - name: metabolic_moves
    description: The moves of the Markov model, which the cohort and the microsimulation both follow.
  - name: metabolic_states
    description: The living states with diabetes, or those without.
    arguments: [{name: with_diabetes, type: string}]
  - name: metabolic_events
    description: The events that can happen in some states, by default in any.
    arguments: [{name: states, type: string}]
  - name: disease_deaths
    description: The deaths of the modelled diseases, as one sum.
  - name: complications
    description: The UKPDS equations behind each group of complications.
  - name: risk_equations
    description: The equations that depend on a person's risk factors.
  - name: age_terms
    description: The terms that depend on age and sex alone, as SQL over `age` and `female`.
  - name: risk_factor_terms
    description: The terms that depend on a person's risk factors.
  - name: profile_values
    description: The risk factors of a profile.
  - name: coefficients
    description: >-
      A case's coefficients for some terms, as a select list of columns named equation__term. One that a set leaves out
      is 0.
    arguments: [{name: equations, type: string}, {name: terms, type: string}]
