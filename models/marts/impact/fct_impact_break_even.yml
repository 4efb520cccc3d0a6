version: 2

models:
  - name: fct_impact_break_even
    description: >-
      One row per scenario, risk factor with a target, and payer whose savings are to repay a budget.
      Never sum rows.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: payer
        description: '{{ doc("payer") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: budget
        description: '{{ doc("budget") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: saved_per_point
        description: Discounted savings for each point of target_fall.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: required_fall
        description: >-
          The target_fall, in percentage points, to which the targets must be scaled to repay the
          budget. Empty when no fall saves this payer anything.
        data_type: double
      - name: largest_fall
        description: '{{ doc("largest_fall") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_reachable
        description: True when that fall keeps every group's prevalence at zero or above.
        data_type: boolean
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: target_fall
        description: '{{ doc("target_fall") }}'
        data_type: double
      - name: target_year
        description: '{{ doc("target_year") }}'
        data_type: integer
