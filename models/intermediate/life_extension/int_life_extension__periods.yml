version: 2

models:
  - name: int_life_extension__periods
    description: One row per scenario, variation, starting period and later period.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: variation
        description: '{{ doc("variation") }}'
      - name: start_period
        description: '{{ doc("start_period") }}'
      - name: start_age
        description: '{{ doc("start_age") }}'
      - name: period
        description: '{{ doc("period") }}'
      - name: age
        description: '{{ doc("age") }}'
      - name: survival
        description: '{{ doc("survival") }}'
      - name: relative_morbidity_cost
        description: '{{ doc("relative_morbidity_cost") }}'
      - name: cost_hazard_ratio
        description: The hazard ratio, adjusted so that costs in the added time are discounted.
      - name: cost_gain
        description: Relative gain in survival time, discounted as costs are.
      - name: survival_gain
        description: '{{ doc("survival_gain") }}'
      - name: baseline_cost
        description: '{{ doc("baseline_cost") }}'
      - name: baseline_life_years
        description: '{{ doc("baseline_life_years") }}'
      - name: morbidity_savings
        description: '{{ doc("morbidity_savings") }}'
      - name: life_extension_cost
        description: '{{ doc("life_extension_cost") }}'
      - name: life_years_gained
        description: '{{ doc("life_years_gained") }}'
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: price_year
        description: '{{ doc("price_year") }}'
      - name: life_table_years_gained
        description: '{{ doc("life_table_years_gained") }}'
      - name: life_table_extension_cost
        description: '{{ doc("life_table_extension_cost") }}'
