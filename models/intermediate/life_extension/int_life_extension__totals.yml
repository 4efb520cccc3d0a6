version: 2

models:
  - name: int_life_extension__totals
    description: One row per scenario, variation and starting period.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: variation
        description: '{{ doc("variation") }}'
      - name: start_period
        description: '{{ doc("start_period") }}'
      - name: start_age
        description: '{{ doc("start_age") }}'
      - name: baseline_cost
        description: '{{ doc("baseline_cost") }}'
      - name: baseline_life_years
        description: '{{ doc("baseline_life_years") }}'
      - name: morbidity_savings
        description: '{{ doc("morbidity_savings") }}'
      - name: life_extension_cost
        description: '{{ doc("life_extension_cost") }}'
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
      - name: net_cost
        description: '{{ doc("net_cost") }}'
      - name: life_years_gained
        description: '{{ doc("life_years_gained") }}'
      - name: icer
        description: >-
          Net cost per life-year gained. Negative when prevention saves, and empty when no life is
          gained.
      - name: savings_indicator
        description: '{{ doc("savings_indicator") }}'
      - name: elasticity
        description: '{{ doc("elasticity") }}'
      - name: verdict
        description: One of saves, breaks_even and costs_more.
      - name: currency
        description: '{{ doc("currency") }}'
      - name: price_year
        description: '{{ doc("price_year") }}'
      - name: life_table_years_gained
        description: '{{ doc("life_table_years_gained") }}'
      - name: life_table_extension_cost
        description: '{{ doc("life_table_extension_cost") }}'
      - name: life_table_net_cost
        description: '{{ doc("life_table_net_cost") }}'
