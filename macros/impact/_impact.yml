version: 2

macros:
  - name: with_diseases
    description: Joins rows of exposures to the diseases of their risk factor, with incidence, costs and health weights.
    arguments: [{name: exposures, type: string}]
  - name: cost_of_a_case
    description: What a case costs all three payers.
  - name: sickness_insurance_saved
    description: The sickness insurance that avoided cases save.
    arguments: [{name: cases, type: string}]
  - name: impact_difference_class
    description: The class of a difference from the RHS report.
    arguments: [{name: published, type: string}, {name: computed, type: string}, {name: is_unexplained, type: string}]
  - name: impact_payers
    description: The impact model's payers, each with its column of savings.
  - name: impact_measures
    description: The impact model's additive measures.
  - name: sum_impact_measures
    description: The sum of each additive measure, as a select list.
  - name: case_values
    description: The columns from which case_effects values a case.
  - name: case_effects
    description: >-
      The cases avoided and all that follows from them, as a select list over baseline_cases, impact_fraction and the
      columns of with_diseases.
  - name: impact_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: asks_returns
    description: True for an impact scenario that has something to discount or to repay.
    arguments: [{name: scenarios, type: string}]
  - name: impact_value_keys
    description: The columns that tell the values of each kind of impact parameter apart.
  - name: impact_value_id
    description: The name of one value. Without a payer it takes the column of that name.
    arguments: [{name: table, type: string}, {name: payer, type: string}]
  - name: impact_value
    description: The select list of a row of int_impact__values.
    arguments: [{name: table, type: string}, {name: value, type: any}, {name: unit_factor, type: string}]
  - name: impact_bi
    description: This model's rows for the views of the schema bi.
