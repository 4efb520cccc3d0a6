version: 2

seeds:
  - name: published_projection_ill
    description: People whom a register later counted as ill, to test a projection from an earlier year against.
    config: {meta: {key: [population_id, disease, year]}}
    columns:
      - {name: population_id, data_type: string, description: The population that the projection starts from.}
      - {name: disease, data_type: string, description: The chronic disease.}
      - {name: year, data_type: integer, description: "The year at whose end they were counted, from the base year.", config: {meta: {min: 1, max: 110}}}
      - {name: first_age, data_type: integer, description: The youngest age counted., config: {meta: {min: 0, max: 120}}}
      - {name: persons, data_type: double, description: Number of people who were ill., config: {meta: {kind: amount, above: 0}}}
      - {name: source_id, data_type: string, description: Where the row comes from.}
      - {name: note, data_type: string, description: What accounts for the difference., config: {meta: {optional: true}}}

  - name: published_projection_burden
    description: What other studies attribute to a risk factor in a year, to compare today's burden with.
    config: {meta: {key: [population_id, risk_factor, comparison]}}
    columns:
      - {name: population_id, data_type: string, description: The whole population that the figure is for.}
      - {name: parameter_set, data_type: string, description: The set whose burden is compared with it.}
      - {name: risk_factor, data_type: string, description: The risk factor.}
      - {name: comparison, data_type: string, description: What is compared with what.}
      - name: measure
        data_type: string
        description: The column of fct_projection_burden.
        config: {meta: {values: [attributable_deaths, attributable_medical_cost]}}
      - name: without_disease
        data_type: string
        description: A disease to leave out of the model's figure, since the study does not count it.
        config: {meta: {optional: true}}
      - {name: published, data_type: double, description: The study's figure., config: {meta: {kind: amount, above: 0}}}
      - {name: currency, data_type: string, description: A cost's currency., config: {meta: {optional: true, kind: currency}}}
      - {name: price_year, data_type: integer, description: A cost's price year., config: {meta: {optional: true, min: 1900, max: 2200}}}
      - {name: source_id, data_type: string, description: Where the row comes from.}
      - {name: note, data_type: string, description: What accounts for the difference., config: {meta: {optional: true}}}
