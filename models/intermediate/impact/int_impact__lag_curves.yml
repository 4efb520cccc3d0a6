version: 2

models:
  - name: int_impact__lag_curves
    description: >-
      One row per selected scenario with lag curves, risk factor, curve and year since a fall.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
      - name: curve_key
        description: '{{ doc("curve_key") }}'
      - name: years
        description: Years since the fall. The year in which it is made is 1.
      - name: first_year
        description: '{{ doc("first_year") }}'
      - name: last_year
        description: '{{ doc("last_year") }}'
      - name: share
        description: The fraction of the effect that has arrived.
      - name: added_share
        description: The part of it that arrived in this year.
