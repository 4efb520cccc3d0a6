version: 2

models:
  - name: int_metabolic__increments
    description: One row per case of a programme.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: analysis
        description: '{{ doc("analysis") }}'
      - name: variation
        description: '{{ doc("variation") }}'
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
      - name: threshold
        description: '{{ doc("threshold") }}'
      - name: county_council_cost_saved
        description: Discounted cost per participant that the payer county_council saves.
      - name: municipality_cost_saved
        description: Discounted cost per participant that the payer municipality saves.
      - name: patients_cost_saved
        description: Discounted cost per participant that the payer patients saves.
      - name: society_cost_saved
        description: Discounted cost per participant that the payer society saves.
      - name: disease_cost_saved
        description: '{{ doc("disease_cost_saved") }}'
      - name: incremental_cost
        description: '{{ doc("incremental_cost") }}'
      - name: qalys_gained
        description: '{{ doc("qalys_gained") }}'
      - name: life_years_gained
        description: '{{ doc("life_years_gained") }}'
      - name: life_years_lost_averted
        description: '{{ doc("life_years_lost_averted") }}'
      - name: verdict
        description: '{{ doc("verdict") }}'
      - name: icer
        description: '{{ doc("icer") }}'
      - name: net_monetary_benefit
        description: '{{ doc("net_monetary_benefit") }}'
      - name: payer
        description: '{{ doc("programme_payer") }}'
      - name: payer_cost_saved
        description: '{{ doc("payer_cost_saved") }}'
      - name: public_cost_saved
        description: '{{ doc("public_cost_saved") }}'
      - name: payer_return_per_unit
        description: '{{ doc("payer_return_per_unit") }}'
      - name: public_return_per_unit
        description: '{{ doc("public_return_per_unit") }}'
      - name: society_return_per_unit
        description: '{{ doc("society_return_per_unit") }}'
