version: 2

models:
  - name: fct_illness_cost_warnings
    description: One row per scenario whose claims hold people outside every age group.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: warning
        description: '{{ doc("warning") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: affected
        description: '{{ doc("affected") }}'
        data_type: bigint
      - name: seed
        description: '{{ doc("seed") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: seed_line
        description: '{{ doc("seed_line") }}'
        data_type: integer
      - name: message
        description: '{{ doc("warning_message") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: message_sv
        description: '{{ doc("message_sv") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
