version: 2

macros:
  - name: impact_parameter_faults
    description: >-
      Parameters that a selected scenario needs and lacks, and parameter rows that contradict
      themselves or apply to nobody.
  - name: impact_population_faults
    description: >-
      Gaps, overlaps and double counting in the selected scenarios' populations, and prevalence that
      is missing or misplaced.
  - name: impact_scenario_faults
    description: Faults in the rows of scenarios.csv that the impact model runs.
  - name: impact_target_faults
    description: Target rows that tie, apply to nobody, or take prevalence outside 0 to 1.
  - name: metabolic_profile_faults
    description: Profiles that are missing, impossible, or not the same person in both arms.
  - name: required_metabolic_parameters
    description: The parameters that every set must have, by the start of their value_id.
  - name: metabolic_parameter_faults
    description: >-
      Parameters that are missing, out of range or without effect, and analyses that change nothing.
  - name: impact_difference_class
    description: >-
      The class of a difference from the RHS report. A match lies within 0.1% and half the last
      printed digit.
    arguments:
      - {name: published, type: string}
      - {name: computed, type: string}
      - {name: is_unexplained, type: string}
  - name: reconciliation_mart
    description: A model's reconciliation mart. Every model's has the same columns.
    arguments:
      - {name: relation, type: relation}
      - {name: model_name, type: string}
  - name: reconciliation_faults
    description: >-
      The published tables with fewer matching cells, or more unexplained ones, than the baseline
      seed records.
    arguments:
      - {name: relation, type: relation}
      - {name: baseline_seed, type: string}
  - name: uncertainty_faults
    description: >-
      Faults of a model's intervals: limits that fit no distribution, and rows that tie or fit
      nothing.
    arguments:
      - {name: intervals, type: string}
      - {name: seed_name, type: string}
      - {name: model_name, type: string}
  - name: skew_warnings
    description: Warnings of drawn intervals whose limits are too skewed for their distribution.
    arguments:
      - {name: intervals, type: string}
      - {name: seed_name, type: string}
      - {name: own_seed_name, type: string}
