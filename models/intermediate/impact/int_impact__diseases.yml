version: 2

models:
  - name: int_impact__diseases
    description: One row per selected scenario, risk factor, disease, sex and age group.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
      - name: disease
        description: '{{ doc("disease") }}'
      - name: sex
        description: '{{ doc("sex") }}'
      - name: age_group
        description: '{{ doc("age_group") }}'
      - name: parameter_set
        description: '{{ doc("parameter_set") }}'
      - name: incidence_key
        description: '{{ doc("incidence_key") }}'
      - name: risk_lag
        description: '{{ doc("risk_lag") }}'
      - name: relative_risk
        description: Risk among the exposed relative to the unexposed.
      - name: wholly_attributable
        description: True when the disease occurs only among the exposed.
      - name: medical_cost
        description: '{{ doc("medical_cost") }}'
      - name: municipal_cost
        description: '{{ doc("municipal_cost") }}'
      - name: sickness_insurance_cost
        description: '{{ doc("sickness_insurance_cost") }}'
      - name: insured_share
        description: '{{ doc("insured_share") }}'
      - name: qaly_weight
        description: '{{ doc("qaly_weight") }}'
      - name: daly_weight
        description: '{{ doc("daly_weight") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: price_year
        description: '{{ doc("price_year") }}'
      - name: curve_key
        description: '{{ doc("curve_key") }}'
