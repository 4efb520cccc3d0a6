version: 2

macros:
  - name: rows_at_build
    description: The rows of a query as mappings, while models are being built. At other times there are none.
    arguments: [{name: columns, type: "list[any]"}, {name: query, type: string}]
  - name: claims_scenarios
    description: Each selected scenario's settings, with its `diseases` and its opened `claims`.
  - name: claims_file
    description: >-
      Opens the source claims.persons for one scenario: its `relation`, its `columns` as SQL by lower-case name, and
      what is `missing`. None when there is no such file.
    arguments: [{name: scenario, type: string}]
  - name: claims_columns
    description: The names of the columns that a scenario reads, in lower case.
    arguments: [{name: scenario, type: string}]
  - name: claims_labels
    description: The columns of the claims but the cost, as a select list.
    arguments: [{name: scenario, type: "dict[string, any]"}]
  - name: record_broken_lines
    description: >-
      After the cells are made, adds one faulty cell for each line of a CSV file that could not be split into its
      columns.
    arguments: [{name: relation, type: relation}]
  - name: claims_number
    description: A cell of the claims as a number. It is empty when the cell is empty or is no finite number.
    arguments: [{name: scenario, type: string}, {name: column, type: "dict[string, any]"}]
  - name: finite
    description: A number, or nothing in place of infinity and NaN.
    arguments: [{name: number, type: string}]
  - name: claims_text
    description: A cell of the claims as trimmed text in lower case. An empty cell is an empty text.
    arguments: [{name: scenario, type: string}, {name: column, type: "dict[string, any]"}]
  - name: claims_flag
    description: A cell of the claims as true or false. An empty cell is false, and an unknown word is neither.
    arguments: [{name: scenario, type: string}, {name: column, type: "dict[string, any]"}]
  - name: claims_sex
    description: A person's sex, by the scenario's codes or from a word.
    arguments: [{name: scenario, type: string}]
  - name: claims_rules
    description: >-
      The rules for a row of the claims, as its column, the condition that breaks the rule, and what to say. The cost is
      the column `person_cost`.
    arguments: [{name: scenario, type: string}]
  - name: diagnosis_key
    description: The key that orders a person's diseases, or none if they lack this one.
    arguments: [{name: scenario, type: "dict[string, any]"}, {name: disease, type: string},
      {name: rows, type: "list[any]"}]
  - name: adjusted_cost_sum
    description: The sum of an age group's costs, each divided by its level's effect.
  - name: level_information
    description: The information on a regression's levels, as a select list.
    arguments: [{name: prefix, type: string}, {name: weights, type: string}]
  - name: cofactors
    description: The cofactors of the columns prefix11 to prefix33, as a select list.
    arguments: [{name: h, type: string}]
  - name: determinant
    description: The determinant of the same columns, from their cofactors.
    arguments: [{name: h, type: string}]
  - name: solved
    description: >-
      One unknown of a system, from the cofactors and the determinant. The vector is the columns prefix1 to prefix3.
    arguments: [{name: row, type: integer}, {name: vector, type: string}]
  - name: transfer_factor
    description: The factor that carries a cost to another country.
    arguments: [{name: ratios, type: string}, {name: weights, type: string}]
  - name: estimate_status
    description: Whether an estimate may be shown, from the people and the people with a cost in its smallest cell.
    arguments: [{name: persons, type: string}, {name: payers, type: string}, {name: fit_status, type: string}]
  - name: at_level
    description: The value at the level that a column names, of the columns prefix0 to prefix3.
    arguments: [{name: prefix, type: string}, {name: level, type: string}]
  - name: illness_cost_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: claims_stamps
    description: >-
      Input rows for the fingerprint: each person-level file's size and time of change.
