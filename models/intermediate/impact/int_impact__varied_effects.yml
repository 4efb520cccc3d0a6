version: 2

models:
  - name: int_impact__varied_effects
    description: One row per scenario, variation, targeted exposure, disease and year of results.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: variation
        description: '{{ doc("variation") }}'
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
      - name: year
        description: '{{ doc("year") }}'
      - name: disease
        description: '{{ doc("disease") }}'
      - name: area
        description: '{{ doc("area") }}'
      - name: incidence_key
        description: '{{ doc("incidence_key") }}'
      - name: is_shared
        description: True when several of the targeted risk factors act on the disease.
      - name: is_combined
        description: '{{ doc("combine_risk_factors") }}'
      - name: baseline_cases
        description: '{{ doc("baseline_cases") }}'
      - name: impact_fraction
        description: '{{ doc("impact_fraction") }}'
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
      - name: cases_avoided
        description: '{{ doc("cases_avoided") }}'
      - name: medical_cost_saved
        description: '{{ doc("medical_cost_saved") }}'
      - name: municipal_cost_saved
        description: '{{ doc("municipal_cost_saved") }}'
      - name: sickness_insurance_saved
        description: '{{ doc("sickness_insurance_saved") }}'
      - name: total_cost_saved
        description: '{{ doc("total_cost_saved") }}'
      - name: qalys_gained
        description: '{{ doc("qalys_gained") }}'
      - name: dalys_averted
        description: '{{ doc("dalys_averted") }}'
