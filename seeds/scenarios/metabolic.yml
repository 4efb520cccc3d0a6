version: 2

seeds:
  - name: metabolic_profiles
    description: People's risk factors. In a programme each participant stands once in each arm.
    config: {meta: {key: [scenario_id, arm, profile_id], is_personal: true}}
    columns:
      - &scenario {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - {name: arm, data_type: string, description: "baseline for the values before the programme, and intervention for those after it.", config: {meta: {values: [baseline, intervention]}}}
      - {name: profile_id, data_type: string, description: A name for the profile. Never use a personal identity number., config: {meta: {kind: id}}}
      - name: age
        data_type: integer
        description: Age at the start, in years. It is the same in both arms.
        config: {meta: {min: 20, max: 84, hint: "The model's tables run from age 20, and it ends at 85."}}
      - {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - {name: smoker, data_type: integer, description: "1 for a smoker, and else 0.", config: {meta: {values: [0, 1]}}}
      - {name: bmi, data_type: double, description: "Body mass index, in kg/m².", config: {meta: {min: 10, max: 90}}}
      - name: fpg
        data_type: double
        description: Fasting plasma glucose, in mmol/l.
        config: {meta: {min: 1, max: 35, hint: "The unit is mmol/l. For mg/dL, import with --glucose-unit mg/dl."}}
      - name: hba1c
        data_type: double
        description: HbA1c, in per cent (DCCT).
        config: {meta: {kind: percent, min: 2.5, below: 20, hint: "The unit is per cent. For mmol/mol, import with --hba1c-unit mmol/mol."}}
      - name: cholesterol
        data_type: double
        description: Total cholesterol, in mmol/l.
        config: {meta: {min: 1, max: 30, hint: &lipids "The unit is mmol/l. For mg/dL, import with --lipid-unit mg/dl."}}
      - {name: hdl, data_type: double, description: "HDL cholesterol, in mmol/l.", config: {meta: {min: 0.1, max: 8, hint: *lipids}}}
      - {name: sbp, data_type: double, description: "Systolic blood pressure, in mmHg.", config: {meta: {min: 60, max: 300}}}
      - {name: weight, data_type: double, description: How many people the profile stands for. It is not body weight., config: {meta: {default: 1, above: 0}}}
      - &source
        name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}

  - name: metabolic_programmes
    description: What a programme costs, how long its effect lasts, and what a QALY is worth.
    config: {meta: {key: [scenario_id]}}
    columns:
      - *scenario
      - {name: cost_per_person, data_type: double, description: "Paid once at the start, in the currency and price year.", config: {meta: {kind: amount, min: 0}}}
      - name: payer
        data_type: string
        description: Who pays for the programme.
        config: {meta: {default: county_council, values: [county_council, municipality, patients, society]}}
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices the cost and the threshold are in., config: {meta: {min: 1900, max: 2200}}}
      - name: effect_years
        data_type: integer
        description: Years until the participants are back at their baseline values. Empty means for life.
        config: {meta: {optional: true, min: 0, max: 100}}
      - name: threshold
        data_type: double
        description: Willingness to pay for a QALY. Without it there is no net monetary benefit.
        config: {meta: {optional: true, kind: amount, min: 0}}
      - *source

  - name: metabolic_analyses
    description: >-
      Scenario analyses for the metabolic model. Each replaces some of the scenario's parameters with the rows of
      another parameter set.
    config: {meta: {key: [scenario_id, analysis]}}
    columns:
      - *scenario
      - {name: analysis, data_type: string, description: A short name. The name base is reserved for the base case., config: {meta: {kind: id}}}
      - {name: overlay_set, data_type: string, description: The parameter set whose own rows replace the scenario's., config: {meta: {references: parameter_sets.parameter_set}}}

  - name: metabolic_uncertainty
    description: >-
      Uncertainty intervals for the metabolic model's probabilistic and one-way sensitivity analyses. All the values
      that a row covers share each draw. An empty column means all, and the more specific row wins.
    config: {meta: {key: [scenario_id, parameter_table, name, part, cost_item, sex]}}
    columns:
      - {name: scenario_id, data_type: string, description: The scenario., config: {meta: {references: scenarios.scenario_id}}}
      - name: parameter_table
        data_type: string
        description: The table of the parameter, without metabolic_.
        config:
          meta:
            values: [equations, death_risks, chd_shares, settings, costs, utilities, population_utilities, net_consumption, programme]
      - name: name
        data_type: string
        description: The equation, death risk, CHD event, setting or state, or cost_per_person.
        config: {meta: {optional: true}}
      - {name: part, data_type: string, description: "The term, timing or measure.", config: {meta: {optional: true}}}
      - {name: cost_item, data_type: string, description: The kind of cost., config: {meta: {optional: true}}}
      - {name: sex, data_type: string, description: Male or female., config: {meta: {optional: true, kind: sex, values: [male, female]}}}
      - {name: distribution, data_type: string, description: The distribution., config: {meta: {values: [log_normal, beta, gamma, uniform, normal]}}}
      - name: scale
        data_type: string
        description: Whether the limits are values (absolute) or multiples of each value (relative).
        config: {meta: {default: absolute, values: [absolute, relative]}}
      - {name: lower_limit, data_type: double, description: "Lower 95% limit, or the lower end if uniform.", config: {meta: {kind: fraction}}}
      - {name: upper_limit, data_type: double, description: "Upper 95% limit, or the upper end if uniform.", config: {meta: {kind: fraction}}}
      - {name: source_id, data_type: string, description: "Where the interval comes from, or illustrative.", config: {meta: {references: sources.source_id}}}
