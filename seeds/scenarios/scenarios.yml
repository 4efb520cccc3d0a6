version: 2

seeds:
  - name: scenarios
    description: The questions to answer. One row per scenario.
    config:
      meta:
        key: [scenario_id]
        # Rows of other tables may outlive these scenarios. Any other unknown name is a typing error.
        shipped: [
          stockholm, stockholm_cancer, stockholm_reviewed, sweden_counties, stockholm_decision,
          metabolic_published, metabolic_reviewed, metabolic_programme, obesity_lifetime,
          van_baal_lower, van_baal_upper, synthetic_claims, stockholm_projection, sweden, sweden_backtest,
          sweden_programmes
        ]
        # The warnings that they ship with. rhs check is silent on those until the scenario is changed.
        shipped_warnings:
          metabolic_published: [has_diabetes]
          metabolic_reviewed: [has_diabetes]
          stockholm_projection: [some_ages]
          sweden: [estimated_prevalence]
          sweden_programmes: [estimated_prevalence]
    columns:
      - {name: scenario_id, data_type: string, description: Name of the scenario., config: {meta: {kind: id}}}
      - name: model
        data_type: string
        description: The model that answers it.
        config: {meta: {values: models}}
      - name: parameter_set
        data_type: string
        description: Its parameters. The impact model, the projection and the metabolic model need a set. A plan takes a projection's.
        config: {meta: {optional: true, references: parameter_sets.parameter_set}}
      - name: population_id
        data_type: string
        description: Impact model, projection and plan. Its population and prevalence.
        config: {meta: {optional: true, references: population.population_id}}
      - name: first_year
        data_type: integer
        description: Impact model and projection. First year of results, counted from the base year. A plan has 1.
        config: {meta: {optional: true, min: 0, max: 30, hint: "Years count from the base year: write 5, not 2031."}}
      - name: last_year
        data_type: integer
        description: Last year of results, counted from the base year. At most 30 in the impact model. In a projection, 110 is a lifetime. A plan follows each year's participants for this many years.
        config: {meta: {optional: true, min: 0, max: 110, hint: "Years count from the base year: write 10, not 2036."}}
      - name: risk_lag
        data_type: string
        description: >-
          Impact model, projection and plan. With none, a reduction in prevalence acts at once. With curves, it follows
          lag_curves.csv from the year it is made. With linear, excess risk is phased in over ten years from the base
          year, as in the RHS report.
        config: {meta: {default: none, values: [none, linear, curves]}}
      - name: sickness_insurance_end_age
        data_type: integer
        description: Impact model, projection and plan. No sickness insurance is saved from this age on. Empty means all ages.
        config: {meta: {optional: true, min: 0, max: 120}}
      - name: price_year
        data_type: integer
        description: Restate costs in this year's prices. Empty keeps the sources' price year.
        config: {meta: {optional: true, min: 1900, max: 2200}}
      - name: cost_discount_rate
        data_type: double
        description: >-
          Yearly discount rate for costs, as a fraction. Empty means none, or in the metabolic model its parameter
          set's.
        config: {meta: {optional: true, kind: fraction, min: 0, max: 0.5, hint: Write 3% as 0.03.}}
      - name: health_discount_rate
        data_type: double
        description: >-
          Yearly discount rate for health, as a fraction. Empty means none, or in the metabolic model its parameter
          set's.
        config: {meta: {optional: true, kind: fraction, min: 0, max: 0.5, hint: Write 3% as 0.03.}}
      - name: draws
        data_type: integer
        description: Number of draws in the probabilistic sensitivity analysis (PSA). 0 means none.
        config: {meta: {default: 0, min: 0, max: 100000}}
      - name: random_seed
        data_type: integer
        description: The random seed of the draws. The same seed gives the same results.
        config: {meta: {default: 1, min: 0}}
      - name: one_way
        data_type: boolean
        description: Run the one-way sensitivity analysis, with each uncertain parameter at its two limits in turn.
        config: {meta: {default: false}}
      - name: one_way_range
        data_type: double
        description: Run the one-way analysis also on parameters with no interval, each this fraction lower and higher.
        config: {meta: {optional: true, kind: fraction, min: 0.001, max: 0.99, hint: Write 20% as 0.2.}}
      - name: combine_risk_factors
        data_type: boolean
        description: >-
          Impact model. Also give the joint effect of the risk factors, assuming that they are independent. A projection
          always has it.
        config: {meta: {default: false}}
      - name: budget
        data_type: double
        description: >-
          Impact model and projection. Find the reduction in prevalence that would repay this sum, in the results'
          prices.
        config: {meta: {optional: true, kind: amount, min: 0, max: 1000000000000000}}
      - name: individuals
        data_type: integer
        description: Metabolic model. Individuals in the microsimulation. 0 means none; the report has 10000.
        config: {meta: {default: 0, min: 0, max: 100000}}
      - name: is_illustrative
        data_type: boolean
        description: True when the scenario holds example values. Its results are marked so.
        config: {meta: {default: false}}
      - {name: description, data_type: string, description: What the scenario asks., config: {meta: {optional: true, is_label: true}}}
      - {name: description_sv, data_type: string, description: The same in Swedish., config: {meta: {optional: true, is_label: true}}}
      - name: base_year
        data_type: integer
        description: >-
          Impact model, projection and plan. The calendar year at whose end the population is counted, so that year 1 is the
          next. With it, results are shown in calendar years.
        config: {meta: {optional: true, min: 1900, max: 2200, hint: "Write the calendar year, such as 2025."}}
      - name: draw_age_step
        data_type: integer
        description: >-
          Projection and plan. With 5, the draws follow only every fifth age and are scaled to the exact result, which is about
          five times quicker. With 1 they follow every age.
        config: {meta: {default: 1, min: 1, max: 5}}
      - name: yearly_budget
        data_type: double
        description: >-
          Plan. The most that the region may spend on the programmes in a year, in the results' prices. The participants
          in plans.csv are then the most that can be reached, and the model chooses the mix.
        config: {meta: {optional: true, kind: amount, min: 0, max: 1000000000000000}}
      - name: threshold
        data_type: double
        description: Plan. What a QALY is worth, in the results' prices. Empty means SEK 500,000.
        config: {meta: {optional: true, kind: amount, min: 1, max: 1000000000000000}}
