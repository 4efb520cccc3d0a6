version: 2

seeds:
  - name: parameter_sets
    description: Named sets of parameters. A set that is based on another holds only the rows that differ.
    config:
      meta:
        key: [parameter_set]
        # No import writes to these.
        shipped: [
          rhs_2012, cancer_prevent_2014, rhs_2012_reviewed, metabolic_2004, metabolic_reviewed,
          active_mortality, costs_lower, costs_higher, swedish_utilities,
          diabetes_and_obesity_losses, activity_gain, syndrome_loss, no_discounting,
          high_discounting, end_at_120, projection_example, sweden_2024, sweden_2024_heart_risks,
          sweden_2024_all_excess_deaths, sweden_2024_no_copd_deaths, sweden_2024_free_diabetes,
          sweden_2014, sweden_2024_reviewed, sweden_2024_reviewed_all_other_deaths,
          sweden_2024_reviewed_no_other_deaths, sweden_2024_reviewed_lasting_risk, sweden_2024_reviewed_no_trend,
          sweden_2024_reviewed_postponed_elder_care
        ]
    columns:
      - {name: parameter_set, data_type: string, description: Name that scenarios use., config: {meta: {kind: id}}}
      - name: model
        data_type: string
        description: The model that the set serves.
        config: {meta: {values: models}}
      - name: based_on
        data_type: string
        description: The set that supplies every row this one lacks. Chains may be six sets long.
        config: {meta: {optional: true, references: parameter_sets.parameter_set}}
      - {name: description, data_type: string, description: What the set is., config: {meta: {optional: true, is_label: true}}}
      - name: supersedes
        data_type: string
        description: >-
          An earlier set that this one corrects. A projection on the earlier set says that this one exists, and this one
          does not inherit its scenario analyses.
        config: {meta: {optional: true, references: parameter_sets.parameter_set}}

  - name: assumptions
    description: >-
      The scenario analyses. Each row names a parameter set that changes one assumption. A projection is also run with
      each of them that is based on its own set, or on one that its set inherits from, and the report shows the results
      side by side.
    config: {meta: {key: [parameter_set]}}
    columns:
      - name: parameter_set
        data_type: string
        description: The parameter set whose own rows replace the scenario's in this analysis.
        config: {meta: {references: parameter_sets.parameter_set}}
      - {name: label, data_type: string, description: "What the scenario analysis assumes, in a few words."}
      - name: label_sv
        data_type: string
        description: The same in Swedish. The English one serves when it is empty.
        config: {meta: {optional: true}}
