version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &analysis {name: analysis, description: '{{ doc("analysis") }}'}
  - &arm {name: arm, description: '{{ doc("arm") }}'}
  - &arm_share {name: arm_share, description: The profile's share of its arm's weight.}
  - &baseline_bmi {name: baseline_bmi, description: The same person's bmi in the baseline arm.}
  - &baseline_cholesterol {name: baseline_cholesterol, description: The same person's cholesterol in the baseline arm.}
  - &baseline_fpg {name: baseline_fpg, description: The same person's fpg in the baseline arm.}
  - &baseline_hba1c {name: baseline_hba1c, description: The same person's hba1c in the baseline arm.}
  - &baseline_hdl {name: baseline_hdl, description: The same person's hdl in the baseline arm.}
  - &baseline_sbp {name: baseline_sbp, description: The same person's sbp in the baseline arm.}
  - &baseline_smoker {name: baseline_smoker, description: The same person's smoker in the baseline arm.}
  - &bmi {name: bmi, description: "Body mass index, in kg/m²."}
  - &cholesterol {name: cholesterol, description: "Total cholesterol, in mmol/l."}
  - &cost_item {name: cost_item, description: '{{ doc("cost_item") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &effect_years {name: effect_years, description: '{{ doc("effect_years") }}'}
  - &fpg {name: fpg, description: "Fasting plasma glucose, in mmol/l."}
  - &hba1c {name: hba1c, description: "HbA1c, in per cent."}
  - &hdl {name: hdl, description: "HDL cholesterol, in mmol/l."}
  - &highest {name: highest, description: '{{ doc("metabolic_highest") }}'}
  - &is_programme {name: is_programme, description: True when the scenario has an intervention arm.}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &lowest {name: lowest, description: '{{ doc("metabolic_lowest") }}'}
  - &name {name: name, description: '{{ doc("name") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &part {name: part, description: '{{ doc("part") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &profile_id {name: profile_id, description: '{{ doc("profile_id") }}'}
  - &reach {name: reach, description: "How much of the model the value changes, as the macro parameter_reach says."}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &sbp {name: sbp, description: "Systolic blood pressure, in mmHg."}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &smoker {name: smoker, description: 1 for a smoker.}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &start_age {name: start_age, description: '{{ doc("start_age") }}'}
  - &unit {name: unit, description: '{{ doc("unit") }}'}
  - &unit_share {name: unit_share, description: '{{ doc("unit_share") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &weight {name: weight, description: '{{ doc("weight") }}'}

models:
  - name: stg_metabolic__parameters
    description: One row per selected scenario, analysis and parameter value.
    columns: [*scenario_id, *analysis, *depth, *parameter_table, *name, *part, *cost_item, *sex, *age, *value,
      *lower_limit, *upper_limit, *currency, *price_year, *source_id, *seed_line, *value_id, *lowest, *highest, *reach,
      *result_price_year, *price_factor]

  - name: stg_metabolic__profiles
    description: One row per selected scenario, arm and profile.
    columns: [*scenario_id, *arm, *profile_id, *start_age, *sex, *smoker, *baseline_smoker, *bmi, *baseline_bmi, *fpg,
      *baseline_fpg, *hba1c, *baseline_hba1c, *cholesterol, *baseline_cholesterol, *hdl, *baseline_hdl, *sbp,
      *baseline_sbp, *weight, *arm_share, *is_programme, *unit, *unit_share, *effect_years, *seed_line]
