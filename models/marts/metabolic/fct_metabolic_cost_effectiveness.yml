version: 2

models:
  - name: fct_metabolic_cost_effectiveness
    description: >-
      One row per programme and analysis, per participant. The analysis base is the result; never
      sum over analyses.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: analysis
        description: '{{ doc("analysis") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
        data_type: double
      - name: disease_cost_saved
        description: '{{ doc("disease_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: incremental_cost
        description: '{{ doc("incremental_cost") }}'
        data_type: double
      - name: qalys_gained
        description: '{{ doc("qalys_gained") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years_gained
        description: '{{ doc("life_years_gained") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years_lost_averted
        description: '{{ doc("life_years_lost_averted") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: verdict
        description: '{{ doc("verdict") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: icer
        description: '{{ doc("icer") }}'
        data_type: double
      - name: threshold
        description: '{{ doc("threshold") }}'
        data_type: double
      - name: net_monetary_benefit
        description: '{{ doc("net_monetary_benefit") }}'
        data_type: double
      - name: effect_years
        description: '{{ doc("effect_years") }}'
        data_type: integer
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: cost_discount_rate
        description: '{{ doc("cost_discount_rate") }}'
        data_type: double
      - name: health_discount_rate
        description: '{{ doc("health_discount_rate") }}'
        data_type: double
      - name: payer
        description: '{{ doc("programme_payer") }}'
        data_type: string
      - name: payer_cost_saved
        description: '{{ doc("payer_cost_saved") }}'
        data_type: double
      - name: public_cost_saved
        description: '{{ doc("public_cost_saved") }}'
        data_type: double
      - name: payer_return_per_unit
        description: '{{ doc("payer_return_per_unit") }}'
        data_type: double
      - name: public_return_per_unit
        description: '{{ doc("public_return_per_unit") }}'
        data_type: double
      - name: society_return_per_unit
        description: '{{ doc("society_return_per_unit") }}'
        data_type: double
