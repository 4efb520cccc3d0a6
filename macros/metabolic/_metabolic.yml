version: 2

macros:
  - name: linear_predictor
    description: An equation's value, over the columns of the macro coefficients.
    arguments: [{name: terms, type: string}]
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
    description: >-
      The probability of each move from some states, as columns named state__event. An ending, death or onset, picks
      one kind of move.
    arguments: [{name: states, type: string}, {name: ending, type: string}]
  - name: cut_risk
    description: The probability of one move, where the share that the earlier moves leave is known.
    arguments: [{name: risk, type: string}, {name: remainder, type: string}]
  - name: remainder
    description: The probability of making none of the moves that have these risks.
    arguments: [{name: risks, type: "list[string]"}]
  - name: staying
    description: The probability of making no move from a state, or none of those with an ending.
    arguments: [{name: state, type: string}, {name: ending, type: string}]
  - name: drawn_event
    description: The event that a uniform number picks among a state's moves, or none for staying.
    arguments: [{name: state, type: string}, {name: lot, type: string}]
  - name: case_value
    description: A parameter's value in the scenario's prices, with its draw if it has one.
    arguments: [{name: parameters, type: string}, {name: drawn_value, type: string}]
  - name: reward_worth
    description: What one year in a state, or one event, adds to a reward's measure.
    arguments: [{name: rewards, type: string}, {name: cost_factor, type: string}, {name: drawn_value, type: string}]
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
      How much of the model a parameter changes. 3: the tables of risk by age. 2: who is in which state, or the
      discounting. 1: the same, in the intervention arm only. 0: only what a state is worth.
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
  - name: reward_amounts
    description: Each basis, and life-years, with a year's amount as SQL over a trace and its `discount`.
  - name: reward_measures
    description: The results that rewards add up to.
  - name: reward_settings
    description: The settings that change only what states and events are worth.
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
  - name: duration_key
    description: One whole number for a set of risks and the years with diabetes, since a join on it is quickest.
    arguments: [{name: risk_key, type: string}, {name: diabetes_years, type: any}]
  - name: age_key
    description: One whole number for a set of risks, a sex and an age. The next age's is 1 more.
    arguments: [{name: risk_key, type: string}, {name: sex, type: string}, {name: age, type: string}]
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
      A case's coefficients for some terms, as a select list with a row for each equation. One that a set leaves out is
      0.
    arguments: [{name: terms, type: string}]
