version: 2

anchors:
  - &alternatives_exposed {name: alternatives_exposed, description: '{{ doc("plan_alternatives_exposed") }}'}
  - &analysis {name: analysis, description: '{{ doc("plan_analysis") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &area_or_all {name: area, description: '{{ doc("plan_area_or_all") }}'}
  - &assumption {name: assumption, description: '{{ doc("assumption") }}'}
  - &base_year {name: base_year, description: '{{ doc("base_year") }}'}
  - &basis {name: basis, description: '{{ doc("basis") }}'}
  - &calendar_year {name: calendar_year, description: '{{ doc("calendar_year") }}'}
  - &case_years_avoided {name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {name: cases_avoided, description: '{{ doc("followed_cases_avoided") }}'}
  - &choice_group {name: choice_group,
      description: "The alternatives that the programme belongs to, or else the programme alone."}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &comparison_id {name: comparison_id, description: "The run and sex, with the areas that share its life tables."}
  - &cost_borne {name: cost_per_participant, description: '{{ doc("plan_cost_borne") }}'}
  - &cost_discount_rate {name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_per_qaly_lower {name: cost_per_qaly_lower, description: '{{ doc("plan_cost_per_qaly_lower") }}'}
  - &cost_per_qaly_upper {name: cost_per_qaly_upper, description: '{{ doc("plan_cost_per_qaly_upper") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &deaths_postponed {name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &discounted_added_years_cost {name: discounted_added_years_cost,
      description: '{{ doc("discounted_added_years_cost") }}'}
  - &discounted_cost_saved {name: discounted_cost_saved, description: '{{ doc("discounted_cost_saved") }}'}
  - &discounted_disease_cost_saved {name: discounted_disease_cost_saved,
      description: '{{ doc("discounted_disease_cost_saved") }}'}
  - &discounted_qalys {name: discounted_qalys, description: '{{ doc("discounted_qalys") }}'}
  - &discounted_qalys_lower {name: discounted_qalys_lower, description: '{{ doc("plan_discounted_qalys_lower") }}'}
  - &discounted_qalys_upper {name: discounted_qalys_upper, description: '{{ doc("plan_discounted_qalys_upper") }}'}
  - &dominance {name: dominance, description: '{{ doc("plan_dominance") }}'}
  - &draw {name: draw, description: "The number of the draw, or 0."}
  - &drawn_value {name: drawn_value, description: '{{ doc("plan_drawn_value") }}'}
  - &effect_change {name: effect_change, description: '{{ doc("plan_effect_change") }}'}
  - &health_discount_rate {name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &highest_cost_per_qaly {name: highest_cost_per_qaly, description: '{{ doc("plan_highest_cost_per_qaly") }}'}
  - &highest_price {name: highest_price, description: '{{ doc("plan_highest_price") }}'}
  - &highest_price_lower {name: highest_price_lower, description: '{{ doc("plan_highest_price_lower") }}'}
  - &highest_price_upper {name: highest_price_upper, description: '{{ doc("plan_highest_price_upper") }}'}
  - &incremental_cost_per_qaly {name: incremental_cost_per_qaly,
      description: '{{ doc("plan_incremental_cost_per_qaly") }}'}
  - &lasting_cost_per_qaly {name: lasting_cost_per_qaly, description: '{{ doc("plan_lasting_cost_per_qaly") }}'}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &lowest_cost_per_qaly {name: lowest_cost_per_qaly, description: '{{ doc("plan_lowest_cost_per_qaly") }}'}
  - &medical_added_years_cost {name: medical_added_years_cost, description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost_saved {name: medical_cost_saved, description: '{{ doc("followed_medical_cost_saved") }}'}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &municipal_added_years_cost {name: municipal_added_years_cost,
      description: '{{ doc("municipal_added_years_cost") }}'}
  - &municipal_cost_saved {name: municipal_cost_saved, description: '{{ doc("followed_municipal_cost_saved") }}'}
  - &net_cost {name: net_cost, description: '{{ doc("plan_net_cost") }}'}
  - &net_cost_lower {name: net_cost_lower, description: '{{ doc("plan_net_cost_lower") }}'}
  - &net_cost_upper {name: net_cost_upper, description: '{{ doc("plan_net_cost_upper") }}'}
  - &parameter {name: parameter, description: '{{ doc("plan_parameter") }}'}
  - &participant_id {name: participant_id, description: '{{ doc("plan_participant_id") }}'}
  - &participants {name: participants, description: '{{ doc("plan_participants") }}'}
  - &persons_exposed {name: persons_exposed, description: '{{ doc("plan_persons_exposed") }}'}
  - &perspective {name: perspective, description: '{{ doc("perspective") }}'}
  - &places {name: places, description: '{{ doc("plan_places") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &probability_cost_effective {name: probability_cost_effective,
      description: '{{ doc("plan_probability_cost_effective") }}'}
  - &production_added_years_cost {name: production_added_years_cost,
      description: '{{ doc("production_added_years_cost") }}'}
  - &production_saved {name: production_saved, description: '{{ doc("production_saved") }}'}
  - &programme {name: programme, description: '{{ doc("plan_programme") }}'}
  - &programme_cost {name: programme_cost, description: '{{ doc("plan_programme_cost") }}'}
  - &programme_or_plan {name: programme, description: '{{ doc("plan_programme_or_plan") }}'}
  - &programme_payer {name: programme_payer, description: '{{ doc("programme_payer") }}'}
  - &qalys_gained {name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &qalys_shift {name: qalys_shift, description: '{{ doc("plan_qalys_shift") }}'}
  - &reason_left_out {name: reason_left_out, description: '{{ doc("plan_reason_left_out") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &sampled_age {name: sampled_age, description: The age that stands for this one in the runs behind the intervals.}
  - &saving_shift {name: saving_shift, description: '{{ doc("plan_saving_shift") }}'}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &sickness_insurance_added_years_cost {name: sickness_insurance_added_years_cost,
      description: '{{ doc("sickness_insurance_added_years_cost") }}'}
  - &sickness_insurance_saved {name: sickness_insurance_saved,
      description: '{{ doc("followed_sickness_insurance_saved") }}'}
  - &side {name: side, description: '{{ doc("plan_side") }}'}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &threshold {name: threshold, description: '{{ doc("threshold") }}'}
  - &weight {name: weight, description: "The cohort's share of the participants, times the share of them who change."}
  - &year {name: year, description: '{{ doc("year") }}'}
  - &year_since {name: year, description: '{{ doc("plan_year_since") }}'}
  - &yearly_budget {name: yearly_budget, description: '{{ doc("plan_yearly_budget") }}'}

models:
  - name: int_programmes__appraisals
    description: One row per participant, area or all areas, and perspective.
    columns: [*scenario_id, *programme, *analysis, *assumption, *participant_id, *area_or_all, *perspective, *basis,
      *discounted_qalys, *discounted_disease_cost_saved, *discounted_added_years_cost, *discounted_cost_saved,
      *cost_borne, *net_cost]

  - name: int_programmes__catalogue_faults
    description: One row per fault in the programmes and exposure levels.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_programmes__drawn_values
    description: One row per plan, uncertain value and draw.
    columns: [*scenario_id, *parameter, *draw, *drawn_value]

  - name: int_programmes__draws
    description: One row per plan, programme, perspective and draw.
    columns: [*scenario_id, *programme, *perspective, *draw, *cost_borne, *discounted_qalys, *discounted_cost_saved]

  - name: int_programmes__effects
    description: One row per plan, programme, area or all areas, and year.
    columns: [*scenario_id, *programme, *area_or_all, *year_since, *life_years_gained,
      *deaths_postponed, *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost,
      *municipal_cost_saved, *municipal_added_years_cost, *sickness_insurance_saved,
      *sickness_insurance_added_years_cost, *production_saved, *production_added_years_cost, *qalys_gained]

  - name: int_programmes__exposed
    description: One row per plan, risk factor, area, sex and age.
    columns: [*scenario_id, *risk_factor, *area, *sex, *start_age, *sampled_age, *persons_exposed]

  - name: int_programmes__frontier
    description: One row per plan, perspective and alternative with a known cost.
    columns: [*scenario_id, *programme, *perspective, *dominance, *incremental_cost_per_qaly]

  - name: int_programmes__gains
    description: One row per comparison of a participant's run, cohort and year.
    columns: [*scenario_id, *analysis, *comparison_id, *start_age, *year_since, *life_years_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost, *qalys_gained]

  - name: int_programmes__intakes
    description: One row per plan, programme and year with places.
    columns: [*scenario_id, *programme, *year, *places, *participants, *reason_left_out]

  - name: int_programmes__places
    description: One row per row of plans.csv with participants, and year.
    columns: [*scenario_id, *programme, *choice_group, *places, *seed_line, *year]

  - name: int_programmes__plan_faults
    description: One row per fault in the selected plans' rows.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_programmes__ranges
    description: One row per plan, programme or the whole plan, and perspective.
    columns: [*scenario_id, *programme_or_plan, *perspective, *discounted_qalys_lower, *discounted_qalys_upper,
      *net_cost_lower, *net_cost_upper, *cost_per_qaly_lower, *cost_per_qaly_upper, *highest_price_lower,
      *highest_price_upper, *probability_cost_effective, *lowest_cost_per_qaly, *highest_cost_per_qaly,
      *lasting_cost_per_qaly]

  - name: int_programmes__reach
    description: One row per plan, programme, and area or all areas where somebody could take part.
    columns: [*scenario_id, *programme, *area_or_all, *persons_exposed, *alternatives_exposed]

  - name: int_programmes__setting_faults
    description: One row per fault in the selected plans' settings.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_programmes__settings
    description: One row per selected plan.
    columns: [*scenario_id, *threshold, *yearly_budget, *cost_discount_rate, *health_discount_rate, *base_year,
      *currency, *price_year]

  - name: int_programmes__shifts
    description: One row per plan, area or all areas, programme, perspective, uncertain value and limit.
    columns: [*scenario_id, *area_or_all, *programme, *perspective, *analysis, *parameter, *side, *qalys_shift,
      *saving_shift, *effect_change]

  - name: int_programmes__variants
    description: One row per plan, programme or the whole plan, perspective, and analysis or draw.
    columns: [*scenario_id, *programme_or_plan, *perspective, *analysis, *assumption, *draw, *discounted_qalys,
      *net_cost, *highest_price]

  - name: int_programmes__weights
    description: One row per participant, area or all areas, comparison and cohort.
    columns: [*participant_id, *area_or_all, *comparison_id, *start_age, *weight]

  - name: int_programmes__years
    description: One row per plan, programme with places, and year.
    columns: [*scenario_id, *programme, *year, *participants, *life_years_gained, *qalys_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost, *calendar_year, *programme_payer, *programme_cost]
