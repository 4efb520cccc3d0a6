version: 2

seeds:
  - name: plans
    description: >-
      The programmes of each plan, and how many take part. A programme may have several rows, for different years. Every
      programme that is named here is ranked.
    config: {meta: {key: [scenario_id, programme, first_year]}}
    columns:
      - {name: scenario_id, data_type: string, description: The plan., config: {meta: {references: scenarios.scenario_id}}}
      - {name: programme, data_type: string, description: The programme., config: {meta: {references: programmes.programme}}}
      - name: participants
        data_type: double
        description: >-
          New participants each year, in all the plan's areas together. With a yearly_budget it is the most that can be
          reached. When it is empty, the programme is only ranked.
        config: {meta: {optional: true, kind: amount, min: 0}}
      - name: first_year
        data_type: integer
        description: The first year in which people take part, counted from the base year.
        config: {meta: {default: 1, min: 1, max: 30, hint: &counted "Years count from the base year: write 2, not 2027."}}
      - name: last_year
        data_type: integer
        description: The last such year. Empty means the first.
        config: {meta: {optional: true, min: 1, max: 30, hint: *counted}}
      - name: cost_per_participant
        data_type: double
        description: Your own cost, in the results' prices. It replaces that of programmes.csv.
        config: {meta: {optional: true, kind: amount, min: 0}}
      - name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}
      - name: success_rate
        data_type: double
        description: >-
          Your own extra share who succeed, for a programme whose effect is a share. It replaces the effect in
          programmes.csv, has no limits, and is marked as assumed.
        config: {meta: {optional: true, kind: fraction, min: 0, max: 1}}
