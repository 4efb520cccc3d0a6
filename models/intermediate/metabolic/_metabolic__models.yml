version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &age_key {name: age_key, description: "Stands for the set of risks, sex and age."}
  - &alive {name: alive, description: Share that is alive at the end of the year.}
  - &all_death_risk {name: all_death_risk, description: Probability of dying in the year of any cause.}
  - &ami__ami_death {name: ami__ami_death,
      description: "Probability of dying of the disease in the year, in the state after a myocardial infarction."}
  - &ami__other_death {name: ami__other_death,
      description: "Probability of dying of other causes in the year, in the state after a myocardial infarction."}
  - &ami_acute_death {name: ami_acute_death,
      description: Share that dies in the acute phase of a first myocardial infarction during the year.}
  - &ami_acute_death_risk {name: ami_acute_death_risk,
      description: Probability of dying in the year of a new myocardial infarction.}
  - &ami_death {name: ami_death,
      description: "Share that dies of the disease during the year, in the state after a myocardial infarction."}
  - &ami_onset {name: ami_onset,
      description: Share that enters the state after a myocardial infarction during the year.}
  - &ami_share {name: ami_share, description: Share of new coronary heart disease that is myocardial infarction.}
  - &ami_survival {name: ami_survival,
      description: Probability of surviving the year in the state after a myocardial infarction.}
  - &amount {name: amount,
      description: "Years in the state or number of events, discounted as the reward's measure is."}
  - &amputation_by_age {name: amputation_by_age,
      description: The part of the amputation equation that depends on age and sex.}
  - &amputation_duration {name: amputation_duration,
      description: The factor of the amputation hazard that depends on the years with diabetes.}
  - &amputation_hazard {name: amputation_hazard,
      description: The factor of the amputation hazard that depends on the person and the age.}
  - &analysis {name: analysis, description: '{{ doc("analysis") }}'}
  - &analysis_key {name: analysis_key,
      description: "The case of the same analysis with nothing varied, whose rewards apply."}
  - &arm {name: arm, description: '{{ doc("arm") }}'}
  - &at_risk_death_factor {name: at_risk_death_factor, description: Multiplies other deaths in the at-risk state.}
  - &baseline_key {name: baseline_key, description: The case whose cohort applies in the baseline arm.}
  - &basis {name: basis, description: The state or event that a cost or a QALY attaches to.}
  - &blindness_by_age {name: blindness_by_age,
      description: The part of the blindness equation that depends on age and sex.}
  - &blindness_duration {name: blindness_duration,
      description: The factor of the blindness hazard that depends on the years with diabetes.}
  - &blindness_hazard {name: blindness_hazard,
      description: The factor of the blindness hazard that depends on the person and the age.}
  - &both__both_death {name: both__both_death,
      description: "Probability of dying of the disease in the year, in diabetes with both kinds of complication."}
  - &both__other_death {name: both__other_death,
      description: "Probability of dying of other causes in the year, in diabetes with both kinds of complication."}
  - &both_death {name: both_death,
      description: "Share that dies of the disease during the year, in diabetes with both kinds of complication."}
  - &both_onset {name: both_onset,
      description: Share that enters diabetes with both kinds of complication during the year.}
  - &can_fall_ill {name: can_fall_ill, description: "1 up to the last age of disease, and then 0."}
  - &case_key {name: case_key, description: "Stands for the scenario, analysis and variation."}
  - &cause {name: cause, description: '{{ doc("cause") }}'}
  - &chd_by_age {name: chd_by_age, description: The part of the chd equation that depends on age and sex.}
  - &chf__chf_death {name: chf__chf_death,
      description: "Probability of dying of the disease in the year, in heart failure."}
  - &chf__other_death {name: chf__other_death,
      description: "Probability of dying of other causes in the year, in heart failure."}
  - &chf_death {name: chf_death, description: "Share that dies of the disease during the year, in heart failure."}
  - &chf_death_risk {name: chf_death_risk, description: Probability of dying in the year of heart failure.}
  - &chf_onset {name: chf_onset, description: Share that enters heart failure during the year.}
  - &chf_share {name: chf_share, description: Share of new coronary heart disease that is heart failure.}
  - &chf_survival {name: chf_survival, description: Probability of surviving the year in heart failure.}
  - &cohort_key {name: cohort_key,
      description: The case whose transitions and discounting apply. In the baseline arm baseline_key's do.}
  - &column_label {name: column_label, description: '{{ doc("column_label") }}'}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &computed {name: computed, description: '{{ doc("computed") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_item {name: cost_item, description: '{{ doc("cost_item") }}'}
  - &county_council_cost {name: county_council_cost,
      description: Discounted lifetime cost per person to the payer county_council.}
  - &county_council_cost_saved {name: county_council_cost_saved,
      description: Discounted cost per participant that the payer county_council saves.}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &diabetes__other_death {name: diabetes__other_death,
      description: "Probability of dying of other causes in the year, in diabetes without complications."}
  - &diabetes_by_age {name: diabetes_by_age,
      description: The part of the diabetes equation that depends on age and sex.}
  - &diabetes_onset {name: diabetes_onset,
      description: Share that enters diabetes without complications during the year.}
  - &diabetes_survival {name: diabetes_survival,
      description: Probability of surviving the year in diabetes without complications.}
  - &diabetes_years {name: diabetes_years, description: Years since the onset of diabetes.}
  - &diabetic_chf_by_age {name: diabetic_chf_by_age,
      description: The part of the diabetic_chf equation that depends on age and sex.}
  - &diabetic_chf_duration {name: diabetic_chf_duration,
      description: The factor of the diabetic_chf hazard that depends on the years with diabetes.}
  - &diabetic_chf_hazard {name: diabetic_chf_hazard,
      description: The factor of the diabetic_chf hazard that depends on the person and the age.}
  - &diabetic_ihd_by_age {name: diabetic_ihd_by_age,
      description: The part of the diabetic_ihd equation that depends on age and sex.}
  - &diabetic_ihd_duration {name: diabetic_ihd_duration,
      description: The factor of the diabetic_ihd hazard that depends on the years with diabetes.}
  - &diabetic_ihd_hazard {name: diabetic_ihd_hazard,
      description: The factor of the diabetic_ihd hazard that depends on the person and the age.}
  - &diabetic_mi_by_age {name: diabetic_mi_by_age,
      description: The part of the diabetic_mi equation that depends on age and sex.}
  - &diabetic_mi_duration {name: diabetic_mi_duration,
      description: The factor of the diabetic_mi hazard that depends on the years with diabetes.}
  - &diabetic_mi_hazard {name: diabetic_mi_hazard,
      description: The factor of the diabetic_mi hazard that depends on the person and the age.}
  - &diabetic_stroke_by_age {name: diabetic_stroke_by_age,
      description: The part of the diabetic_stroke equation that depends on age and sex.}
  - &diabetic_stroke_duration {name: diabetic_stroke_duration,
      description: The factor of the diabetic_stroke hazard that depends on the years with diabetes.}
  - &diabetic_stroke_hazard {name: diabetic_stroke_hazard,
      description: The factor of the diabetic_stroke hazard that depends on the person and the age.}
  - &difference_class {name: difference_class, description: '{{ doc("difference_class") }}'}
  - &disease_cost_saved {name: disease_cost_saved, description: '{{ doc("disease_cost_saved") }}'}
  - &distribution {name: distribution, description: '{{ doc("distribution") }}'}
  - &draw_key {name: draw_key, description: '{{ doc("draw_key") }}'}
  - &drawn_value {name: drawn_value, description: '{{ doc("drawn_value") }}'}
  - &effect_share {name: effect_share, description: How much of the difference between the arms the programme achieves.}
  - &end_age {name: end_age, description: The age at which the model ends.}
  - &event {name: event, description: "What happened in the year, if anything."}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &for_costs {name: for_costs, description: "Years in the state or number of events, discounted as costs are."}
  - &for_health {name: for_health, description: "Years in the state or number of events, discounted as health is."}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &highest {name: highest, description: '{{ doc("metabolic_highest") }}'}
  - &icer {name: icer, description: '{{ doc("icer") }}'}
  - &ihd__ihd_death {name: ihd__ihd_death,
      description: "Probability of dying of the disease in the year, in ischaemic heart disease."}
  - &ihd__other_death {name: ihd__other_death,
      description: "Probability of dying of other causes in the year, in ischaemic heart disease."}
  - &ihd_death {name: ihd_death,
      description: "Share that dies of the disease during the year, in ischaemic heart disease."}
  - &ihd_death_risk {name: ihd_death_risk, description: Probability of dying in the year of ischaemic heart disease.}
  - &ihd_onset {name: ihd_onset, description: Share that enters ischaemic heart disease during the year.}
  - &ihd_share {name: ihd_share, description: Share of new coronary heart disease that is ischaemic heart disease.}
  - &ihd_survival {name: ihd_survival, description: Probability of surviving the year in ischaemic heart disease.}
  - &in_ami {name: in_ami, description: '{{ doc("in_ami") }}'}
  - &in_both {name: in_both, description: '{{ doc("in_both") }}'}
  - &in_chf {name: in_chf, description: '{{ doc("in_chf") }}'}
  - &in_diabetes {name: in_diabetes, description: '{{ doc("in_diabetes") }}'}
  - &in_ihd {name: in_ihd, description: '{{ doc("in_ihd") }}'}
  - &in_macro {name: in_macro, description: '{{ doc("in_macro") }}'}
  - &in_micro {name: in_micro, description: '{{ doc("in_micro") }}'}
  - &in_risk {name: in_risk, description: '{{ doc("in_risk") }}'}
  - &in_stroke {name: in_stroke, description: '{{ doc("in_stroke") }}'}
  - &incremental_cost {name: incremental_cost, description: '{{ doc("incremental_cost") }}'}
  - &individual {name: individual, description: The simulated individual's number.}
  - &is_base {name: is_base, description: True for the base case.}
  - &is_disease_cost {name: is_disease_cost, description: True for a cost that the cost factor multiplies.}
  - &is_obese {name: is_obese, description: True when the body mass index is at the limit for obesity or above.}
  - &last_age {name: last_age, description: '{{ doc("last_age") }}'}
  - &last_disease_age {name: last_disease_age, description: The last age at which anybody falls ill.}
  - &last_year {name: last_year, description: The year in which the profile reaches the end age.}
  - &life_years {name: life_years, description: '{{ doc("life_years") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("metabolic_life_years_gained") }}'}
  - &life_years_lost {name: life_years_lost, description: '{{ doc("life_years_lost") }}'}
  - &life_years_lost_age {name: life_years_lost_age, description: The age up to which lost life-years count.}
  - &life_years_lost_averted {name: life_years_lost_averted, description: '{{ doc("life_years_lost_averted") }}'}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &lowest {name: lowest, description: '{{ doc("metabolic_lowest") }}'}
  - &macro__macro_death {name: macro__macro_death,
      description: "Probability of dying of the disease in the year, in diabetes with macrovascular complications."}
  - &macro__other_death {name: macro__other_death,
      description: "Probability of dying of other causes in the year, in diabetes with macrovascular complications."}
  - &macro_death {name: macro_death,
      description: "Share that dies of the disease during the year, in diabetes with macrovascular complications."}
  - &macro_death_risk {name: macro_death_risk,
      description: Probability of dying in the year of macrovascular complications.}
  - &macro_onset {name: macro_onset,
      description: Share that enters diabetes with macrovascular complications during the year.}
  - &macro_survival {name: macro_survival,
      description: Probability of surviving the year in diabetes with macrovascular complications.}
  - &measure {name: measure, description: '{{ doc("measure") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &micro__other_death {name: micro__other_death,
      description: "Probability of dying of other causes in the year, in diabetes with microvascular complications."}
  - &micro_onset {name: micro_onset,
      description: Share that enters diabetes with microvascular complications during the year.}
  - &multiplier {name: multiplier,
      description: "What a draw is multiplied by: the value for a relative interval, and else 1."}
  - &municipality_cost {name: municipality_cost,
      description: Discounted lifetime cost per person to the payer municipality.}
  - &municipality_cost_saved {name: municipality_cost_saved,
      description: Discounted cost per participant that the payer municipality saves.}
  - &name {name: name, description: '{{ doc("name") }}'}
  - &net_monetary_benefit {name: net_monetary_benefit, description: '{{ doc("net_monetary_benefit") }}'}
  - &not_ami_death_risk {name: not_ami_death_risk,
      description: Probability of dying in the year of any cause but myocardial infarction.}
  - &not_chf_death_risk {name: not_chf_death_risk,
      description: Probability of dying in the year of any cause but heart failure.}
  - &not_cvd_death_risk {name: not_cvd_death_risk,
      description: Probability of dying in the year of any cause but the four cardiovascular diseases.}
  - &not_ihd_death_risk {name: not_ihd_death_risk,
      description: Probability of dying in the year of any cause but ischaemic heart disease.}
  - &not_stroke_death_risk {name: not_stroke_death_risk,
      description: Probability of dying in the year of any cause but stroke.}
  - &obesity_bmi {name: obesity_bmi, description: The body mass index from which that loss applies.}
  - &other_death {name: other_death, description: Share that dies of other causes during the year.}
  - &own_name {name: own_name, description: '{{ doc("own_name") }}'}
  - &parameter {name: parameter, description: '{{ doc("parameter") }}'}
  - &parameter_table {name: parameter_table, description: '{{ doc("parameter_table") }}'}
  - &part {name: part, description: '{{ doc("part") }}'}
  - &patients_cost {name: patients_cost, description: Discounted lifetime cost per person to the payer patients.}
  - &patients_cost_saved {name: patients_cost_saved,
      description: Discounted cost per participant that the payer patients saves.}
  - &payer {name: payer, description: '{{ doc("programme_payer") }}'}
  - &payer_cost_saved {name: payer_cost_saved, description: '{{ doc("payer_cost_saved") }}'}
  - &payer_return_per_unit {name: payer_return_per_unit, description: '{{ doc("payer_return_per_unit") }}'}
  - &point {name: point, description: '{{ doc("point") }}'}
  - &precedence {name: precedence, description: '{{ doc("precedence") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &profile_id {name: profile_id, description: '{{ doc("profile_id") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("programme_cost") }}'}
  - &public_cost_saved {name: public_cost_saved, description: '{{ doc("public_cost_saved") }}'}
  - &public_return_per_unit {name: public_return_per_unit, description: '{{ doc("public_return_per_unit") }}'}
  - &published {name: published, description: '{{ doc("published") }}'}
  - &qalys {name: qalys, description: '{{ doc("qalys") }}'}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &relative_width {name: relative_width, description: "The width of a cost's own interval, as a share of the cost."}
  - &renal_failure_by_age {name: renal_failure_by_age,
      description: The part of the renal_failure equation that depends on age and sex.}
  - &renal_failure_duration {name: renal_failure_duration,
      description: The factor of the renal_failure hazard that depends on the years with diabetes.}
  - &renal_failure_hazard {name: renal_failure_hazard,
      description: The factor of the renal_failure hazard that depends on the person and the age.}
  - &result {name: result, description: The measure's value.}
  - &reward_key {name: reward_key, description: "Stands for the analysis, parameter value and basis."}
  - &risk__ami_acute_death {name: risk__ami_acute_death,
      description: "Probability of an infarction that kills at once in the year, for those at risk."}
  - &risk__ami_onset {name: risk__ami_onset,
      description: "Probability of entering the state after a myocardial infarction in the year, for those at risk."}
  - &risk__chf_onset {name: risk__chf_onset,
      description: "Probability of entering heart failure in the year, for those at risk."}
  - &risk__diabetes_onset {name: risk__diabetes_onset,
      description: "Probability of entering diabetes without complications in the year, for those at risk."}
  - &risk__ihd_onset {name: risk__ihd_onset,
      description: "Probability of entering ischaemic heart disease in the year, for those at risk."}
  - &risk__other_death {name: risk__other_death,
      description: "Probability of dying of other causes in the year, in the at-risk state."}
  - &risk__risk_death {name: risk__risk_death,
      description: "Probability of sudden death from heart disease in the year, for those at risk."}
  - &risk__staying {name: risk__staying, description: Probability of staying at risk through the year.}
  - &risk__stroke_acute_death {name: risk__stroke_acute_death,
      description: "Probability of a stroke that kills at once in the year, for those at risk."}
  - &risk__stroke_onset {name: risk__stroke_onset,
      description: "Probability of entering the state after a stroke in the year, for those at risk."}
  - &risk_death {name: risk_death, description: Share that dies suddenly of a first coronary event during the year.}
  - &risk_key {name: risk_key, description: The case whose equations and tables of risk by age apply.}
  - &row_label {name: row_label, description: '{{ doc("row_label") }}'}
  - &run_key {name: run_key, description: "Stands for the cohort, arm and profile."}
  - &scale {name: scale, description: '{{ doc("scale") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &side {name: side, description: '{{ doc("side") }}'}
  - &sign {name: sign, description: "-1 for a value that is taken away, and else 1."}
  - &society_cost {name: society_cost, description: Discounted lifetime cost per person to the payer society.}
  - &society_cost_saved {name: society_cost_saved,
      description: Discounted cost per participant that the payer society saves.}
  - &society_return_per_unit {name: society_return_per_unit, description: '{{ doc("society_return_per_unit") }}'}
  - &source_id {name: source_id, description: '{{ doc("source_id") }}'}
  - &source_table {name: source_table, description: '{{ doc("source_table") }}'}
  - &span_age {name: span_age, description: First age of a span in which no cost or utility changes.}
  - &specificity {name: specificity, description: '{{ doc("specificity") }}'}
  - &start_age {name: start_age, description: '{{ doc("start_age") }}'}
  - &start_key {name: start_key, description: The year_key of the run's year 0.}
  - &state {name: state, description: '{{ doc("state") }}'}
  - &stream {name: stream, description: The digits that the individual's random numbers come from.}
  - &stroke__other_death {name: stroke__other_death,
      description: "Probability of dying of other causes in the year, in the state after a stroke."}
  - &stroke__stroke_death {name: stroke__stroke_death,
      description: "Probability of dying of the disease in the year, in the state after a stroke."}
  - &stroke_acute_death {name: stroke_acute_death,
      description: Share that dies in the acute phase of a first stroke during the year.}
  - &stroke_acute_death_risk {name: stroke_acute_death_risk,
      description: Probability of dying in the year of a new stroke.}
  - &stroke_by_age {name: stroke_by_age, description: The part of the stroke equation that depends on age and sex.}
  - &stroke_death {name: stroke_death,
      description: "Share that dies of the disease during the year, in the state after a stroke."}
  - &stroke_onset {name: stroke_onset, description: Share that enters the state after a stroke during the year.}
  - &stroke_survival {name: stroke_survival,
      description: Probability of surviving the year in the state after a stroke.}
  - &sudden_death_share {name: sudden_death_share,
      description: Share of new coronary heart disease that is sudden death.}
  - &threshold {name: threshold, description: '{{ doc("threshold") }}'}
  - &total_cost {name: total_cost, description: '{{ doc("total_cost") }}'}
  - &unit {name: unit, description: '{{ doc("unit") }}'}
  - &unit_key {name: unit_key, description: "Stands for the cohort, arm and unit."}
  - &unit_share {name: unit_share, description: '{{ doc("unit_share") }}'}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &value {name: value, description: '{{ doc("value") }}'}
  - &value_id {name: value_id, description: '{{ doc("value_id") }}'}
  - &variation {name: variation, description: '{{ doc("variation") }}'}
  - &verdict {name: verdict, description: '{{ doc("verdict") }}'}
  - &worth {name: worth, description: "What one year or event adds to the measure, with nothing varied."}
  - &year {name: year, description: '{{ doc("year") }}'}
  - &year_key {name: year_key, description: Stands for the run and year. The next year's is 1 more.}
  - &years_lost_at_death {name: years_lost_at_death, description: Life-years lost by a death of disease at this age.}

models:
  - name: int_metabolic__ages
    description: One row per set of risks, sex and age.
    columns: [*risk_key, *sex, *age, *span_age, *can_fall_ill, *years_lost_at_death, *chd_by_age, *stroke_by_age,
      *diabetes_by_age, *diabetic_mi_by_age, *diabetic_chf_by_age, *diabetic_ihd_by_age, *diabetic_stroke_by_age,
      *amputation_by_age, *blindness_by_age, *renal_failure_by_age, *ihd_death_risk, *all_death_risk,
      *not_ami_death_risk, *not_ihd_death_risk, *not_stroke_death_risk, *not_chf_death_risk, *not_cvd_death_risk,
      *ami_acute_death_risk, *stroke_acute_death_risk, *chf_death_risk, *ami_share, *ihd_share, *chf_share,
      *sudden_death_share, *macro_death_risk, *age_key, *ami_survival, *ihd_survival, *chf_survival, *stroke_survival,
      *diabetes_survival, *macro_survival, *ami__other_death, *ami__ami_death, *ihd__other_death, *ihd__ihd_death,
      *chf__other_death, *chf__chf_death, *stroke__other_death, *stroke__stroke_death, *diabetes__other_death,
      *macro__other_death, *macro__macro_death, *micro__other_death, *both__other_death, *both__both_death]

  - name: int_metabolic__amounts
    description: One row per run and reward that it meets.
    columns: [*run_key, *reward_key, *amount]

  - name: int_metabolic__before_diabetes
    description: One row per run and year, from year 0.
    columns: [*year_key, *in_risk, *in_ami, *in_ihd, *in_chf, *in_stroke]

  - name: int_metabolic__case_parameters
    description: One row per case and parameter value that its cohorts or its programme need.
    columns: [*case_key, *parameter_table, *name, *part, *sex, *age, *value]

  - name: int_metabolic__case_values
    description: One row per case, arm and unit.
    columns: [*scenario_id, *analysis, *variation, *case_key, *arm, *unit, *unit_key, *county_council_cost,
      *municipality_cost, *patients_cost, *society_cost, *total_cost, *qalys, *life_years, *life_years_lost]

  - name: int_metabolic__cases
    description: One row per evaluation of the model.
    columns: [*scenario_id, *analysis, *variation, *is_base, *analysis_key, *risk_key, *baseline_key, *cohort_key,
      *case_key]

  - name: int_metabolic__cohorts
    description: One row per case whose transitions or discounting are its own.
    columns: [*cohort_key, *baseline_key, *risk_key, *analysis_key, *is_base, *cost_discount_rate,
      *health_discount_rate, *end_age, *last_disease_age, *life_years_lost_age, *at_risk_death_factor, *obesity_bmi,
      *effect_share, *scenario_id]

  - name: int_metabolic__discount_rates
    description: One row per scenario and analysis.
    columns: [*scenario_id, *analysis, *cost_discount_rate, *health_discount_rate]

  - name: int_metabolic__durations
    description: One row per set of risks and number of years with diabetes.
    columns: [*risk_key, *diabetic_mi_duration, *diabetic_chf_duration, *diabetic_ihd_duration,
      *diabetic_stroke_duration, *amputation_duration, *blindness_duration, *renal_failure_duration, *diabetes_years]

  - name: int_metabolic__increments
    description: One row per case of a programme.
    columns: [*scenario_id, *analysis, *variation, *programme_cost, *threshold, *county_council_cost_saved,
      *municipality_cost_saved, *patients_cost_saved, *society_cost_saved, *disease_cost_saved, *incremental_cost,
      *qalys_gained, *life_years_gained, *life_years_lost_averted, *payer, *payer_cost_saved, *public_cost_saved,
      *payer_return_per_unit, *public_return_per_unit, *society_return_per_unit, *verdict, *icer, *net_monetary_benefit]

  - name: int_metabolic__individual_outcomes
    description: One row per scenario, arm, unit and simulated individual.
    columns: [*scenario_id, *arm, *unit, *individual, *total_cost, *qalys, *life_years_lost]

  - name: int_metabolic__individuals
    description: One row per simulated individual, span of ages, state and event.
    columns: [*run_key, *individual, *stream, *state, *event, *sex, *span_age, *is_obese, *for_costs, *for_health,
      *life_years_lost]

  - name: int_metabolic__intervals
    description: One row per selected scenario and value that has an interval.
    columns: [*scenario_id, *value_id, *parameter_table, *value, *own_name, *draw_key, *distribution, *scale,
      *lower_limit, *upper_limit, *specificity, *source_id, *seed_line, *precedence, *parameter, *point, *multiplier]

  - name: int_metabolic__outcomes
    description: One row per base-case run.
    columns: [*run_key, *scenario_id, *arm, *profile_id, *total_cost, *qalys, *life_years, *life_years_lost]

  - name: int_metabolic__parameter_faults
    description: One row per fault in the selected scenarios' parameters.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_metabolic__profile_faults
    description: One row per fault in the selected scenarios' profiles.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_metabolic__reconciliation
    description: One row per cell of the metabolic report's tables 28 to 32.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed,
      *difference_class, *cause]

  - name: int_metabolic__reconciliation_faults
    description: One row per published table that is reproduced less well than before.
    config: {meta: {needs_build: true}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_metabolic__rewards
    description: One row per analysis, parameter value and basis that it applies to.
    columns: [*reward_key, *analysis_key, *value_id, *last_age, *measure, *state, *basis, *sign, *first_age, *sex,
      *cost_item, *is_disease_cost, *value, *price_factor, *lowest, *highest, *relative_width, *parameter, *multiplier,
      *worth]

  - name: int_metabolic__risks
    description: One row per run and year.
    columns: [*year_key, *run_key, *year, *age_key, *is_obese, *diabetic_mi_hazard, *diabetic_chf_hazard,
      *diabetic_ihd_hazard, *diabetic_stroke_hazard, *amputation_hazard, *blindness_hazard, *renal_failure_hazard,
      *risk__staying, *risk__other_death, *risk__risk_death, *risk__ami_acute_death, *risk__stroke_acute_death,
      *risk__ami_onset, *risk__ihd_onset, *risk__chf_onset, *risk__stroke_onset, *risk__diabetes_onset]

  - name: int_metabolic__runs
    description: One row per cohort, arm of its own and profile.
    columns: [*cohort_key, *risk_key, *analysis_key, *is_base, *scenario_id, *arm, *profile_id, *unit, *unit_share,
      *sex, *start_age, *last_year, *run_key, *start_key]

  - name: int_metabolic__scenarios
    description: One row per checked scenario.
    columns: [*scenario_id, *currency, *price_year]

  - name: int_metabolic__trace
    description: One row per run and year.
    columns: [*run_key, *year, *is_obese, *in_risk, *in_ami, *in_ihd, *in_chf, *in_stroke, *in_diabetes, *in_macro,
      *in_micro, *in_both, *alive, *other_death, *risk_death, *ami_acute_death, *stroke_acute_death, *ami_onset,
      *ihd_onset, *chf_onset, *stroke_onset, *diabetes_onset, *ami_death, *ihd_death, *chf_death, *stroke_death,
      *macro_death, *both_death, *macro_onset, *micro_onset, *both_onset, *span_age, *years_lost_at_death]

  - name: int_metabolic__variation_results
    description: One row per scenario, arm, unit, variation and measure.
    columns: [*scenario_id, *arm, *unit, *variation, *measure, *result, *currency, *price_year]

  - name: int_metabolic__variations
    description: One row per scenario, variation and parameter that it changes.
    columns: [*scenario_id, *variation, *parameter, *side, *drawn_value]

  - name: int_metabolic__with_diabetes
    description: One row per run and year, from year 0.
    columns: [*macro_onset, *micro_onset, *both_onset, *in_diabetes, *in_macro, *in_micro, *in_both, *year_key]
