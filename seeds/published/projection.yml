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
