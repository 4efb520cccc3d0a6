version: 2

macros:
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
      Each case's coefficients for some terms, in columns named equation__term. One that a set
      leaves out is 0.
    arguments:
      - {name: equations, type: string}
      - {name: terms, type: string}
  - name: linear_predictor
    description: The sum of coefficient times term, over the columns of the macro coefficients.
    arguments:
      - {name: equation, type: string}
      - {name: terms, type: string}
  - name: hazard_to_probability
    description: The probability of at least one event in a year with this hazard.
    arguments:
      - {name: hazard, type: string}
  - name: framingham_risk
    description: Anderson's Framingham model, for a horizon of one year.
    arguments:
      - {name: location, type: string}
      - {name: scale_intercept, type: string}
      - {name: scale_slope, type: string}
  - name: san_antonio_risk
    description: The San Antonio risk of diabetes, divided evenly over the study's years.
    arguments:
      - {name: log_odds, type: string}
      - {name: years, type: string}
  - name: complication_risk
    description: >-
      The yearly risk of a group of complications: each Weibull hazard is a factor for the person
      times one for the years with diabetes.
    arguments:
      - {name: group_name, type: string}
  - name: metabolic_parameter
    description: >-
      A row of a metabolic seed in the common shape. The fields map its columns; the others are
      empty.
    arguments:
      - {name: table, type: string}
      - {name: fields, type: "dict[string, any]"}
  - name: parameter_reach
    description: >-
      How much of the model a parameter changes. 2: the tables of risk by age. 1: who is in which
      state, or the discounting. 0: only what a state is worth.
    arguments:
      - {name: alias, type: string}
  - name: setting_limits
    description: Each setting with its lowest and highest allowed value.
  - name: parameter_bound
    description: >-
      The lowest or highest value that a row of stg_metabolic__parameters can take. Draws are held
      within them.
    arguments:
      - {name: side, type: string}
  - name: death_risk_tables
    description: The tables of death risks.
  - name: chd_events
    description: The forms of new coronary heart disease.
  - name: until_next_row
    description: The last age for which a row holds, when rows hold until the next one's age.
    arguments:
      - {name: keys, type: "list[any]"}
  - name: reward_bases
    description: >-
      What costs and QALYs attach to: each basis, with its amount as SQL over the columns of a
      trace.
  - name: discounted_amounts
    description: >-
      A trace's discounted amount of each basis, by the keys, sex and span of ages in which no
      reward changes.
    arguments:
      - {name: trace, type: string}
      - {name: keys, type: "list[any]"}
  - name: reward_applies
    description: The condition that joins discounted amounts to the rewards that hold for them.
    arguments:
      - {name: rewards, type: string}
      - {name: amounts, type: string}
  - name: reward_value
    description: >-
      What a discounted amount is worth at a reward's value: money for a cost item, and else QALYs.
    arguments:
      - {name: rewards, type: string}
      - {name: amounts, type: string}
      - {name: value, type: any}
  - name: life_years
    description: >-
      Undiscounted years lived, and years lost to the modelled diseases before a set age, as a
      select list over a trace.
    arguments:
      - {name: weight, type: string}
  - name: metabolic_payers
    description: The metabolic model's payers.
  - name: metabolic_scenarios
    description: The checked metabolic scenarios, with the currency and price year of their results.
  - name: metabolic_moves
    description: >-
      The Markov model: for each living state its events, each with the state reached (none for a
      death) and its probability. The cohort and the microsimulation both follow it.
  - name: metabolic_states
    description: The living states with diabetes, or those without.
    arguments:
      - {name: with_diabetes, type: string}
  - name: metabolic_events
    description: The events that can happen in some states, by default in any.
    arguments:
      - {name: states, type: string}
  - name: disease_deaths
    description: The deaths of the modelled diseases, as one sum.
  - name: move_probabilities
    description: >-
      The probability of each move from some states, as columns named state__event. Should a state's
      moves exceed 1, the later ones are cut.
    arguments:
      - {name: states, type: string}
  - name: next_year
    description: >-
      One year of the cohort, as a select list: the share in each of the states afterwards, and the
      share that met each event. Arrivals come from other states.
    arguments:
      - {name: states, type: string}
      - {name: arrivals, type: string}
  - name: drawn_event
    description: The event that a uniform number picks among a state's moves, or none for staying.
    arguments:
      - {name: state, type: string}
      - {name: lot, type: string}
  - name: metabolic_discount_rates
    description: >-
      The discount rates in force in each scenario and analysis, wherever they are stated.
