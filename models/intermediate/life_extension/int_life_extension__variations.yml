version: 2

models:
  - name: int_life_extension__variations
    description: One row per scenario and variation.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: death_probability_absolute
        description: The drawn death_probability, if its scale is absolute.
      - name: death_probability_relative
        description: The drawn multiple of death_probability, if its scale is relative.
      - name: annual_cost_absolute
        description: The drawn annual_cost, if its scale is absolute.
      - name: annual_cost_relative
        description: The drawn multiple of annual_cost, if its scale is relative.
      - name: relative_morbidity_cost_absolute
        description: The drawn relative_morbidity_cost, if its scale is absolute.
      - name: relative_morbidity_cost_relative
        description: The drawn multiple of relative_morbidity_cost, if its scale is relative.
      - name: hazard_ratio_absolute
        description: The drawn hazard_ratio, if its scale is absolute.
      - name: hazard_ratio_relative
        description: The drawn multiple of hazard_ratio, if its scale is relative.
      - name: weibull_shape_absolute
        description: The drawn weibull_shape, if its scale is absolute.
      - name: weibull_shape_relative
        description: The drawn multiple of weibull_shape, if its scale is relative.
      - name: variation
        description: '{{ doc("variation") }}'
      - name: programme_cost_absolute
        description: The drawn programme cost, when its interval is absolute.
      - name: programme_cost_relative
        description: The drawn multiple of the programme cost, when its interval is relative.
