version: 2

anchors:
  - &flag {data_type: boolean, constraints: [{type: not_null, warn_unsupported: false}]}
  - &number {data_type: double, constraints: [{type: not_null, warn_unsupported: false}]}
  - &text {data_type: string, constraints: [{type: not_null, warn_unsupported: false}]}
  - &whole {data_type: integer, constraints: [{type: not_null, warn_unsupported: false}]}
  - &optional_count {data_type: bigint, constraints: []}
  - &optional_flag {data_type: boolean, constraints: []}
  - &optional_number {data_type: double, constraints: []}
  - &optional_text {data_type: string, constraints: []}
  - &optional_whole {data_type: integer, constraints: []}

  - &added_years_cost {<<: *optional_number, name: added_years_cost, description: '{{ doc("added_years_cost") }}'}
  - &affected {<<: *optional_count, name: affected, description: '{{ doc("affected") }}'}
  - &alternatives {<<: *optional_text, name: alternatives, description: '{{ doc("plan_alternatives") }}'}
  - &alternatives_exposed {<<: *number, name: alternatives_exposed,
      description: '{{ doc("plan_alternatives_exposed") }}'}
  - &analysis_in_mart {<<: *text, name: analysis,
      description: "main, lasting (the effect never fades) or scenario_analysis."}
  - &area {<<: *text, name: area, description: '{{ doc("area") }}'}
  - &area_or_all {<<: *optional_text, name: area, description: '{{ doc("plan_area_or_all") }}'}
  - &assumed {<<: *optional_text, name: assumed,
      description: "What is assumed about the programme, with no source. Empty when nothing is."}
  - &assumed_cost {<<: *optional_text, name: assumed_cost,
      description: What the catalogue assumes about the cost. Empty when the plan has its own.}
  - &assumed_cost_sv {<<: *optional_text, name: assumed_cost_sv, description: The same in Swedish.}
  - &assumed_effect {<<: *optional_text, name: assumed_effect, description: What the catalogue assumes about the effect.}
  - &assumed_effect_sv {<<: *optional_text, name: assumed_effect_sv, description: The same in Swedish.}
  - &assumed_sv {<<: *optional_text, name: assumed_sv, description: "What is assumed, in Swedish."}
  - &assumption {<<: *optional_text, name: assumption, description: '{{ doc("assumption") }}'}
  - &assumption_label {<<: *optional_text, name: label, description: '{{ doc("assumption_label") }}'}
  - &assumption_label_sv {<<: *optional_text, name: label_sv, description: '{{ doc("assumption_label_sv") }}'}
  - &balance {<<: *optional_number, name: balance, description: '{{ doc("balance") }}'}
  - &basis {<<: *text, name: basis, description: '{{ doc("basis") }}'}
  - &break_even_year {<<: *optional_whole, name: break_even_year, description: '{{ doc("break_even_year") }}'}
  - &calendar_year {<<: *optional_whole, name: calendar_year, description: '{{ doc("calendar_year") }}'}
  - &case_years_avoided {<<: *number, name: case_years_avoided, description: '{{ doc("case_years_avoided") }}'}
  - &cases_avoided {<<: *number, name: cases_avoided, description: '{{ doc("followed_cases_avoided") }}'}
  - &cause {<<: *optional_text, name: cause, description: '{{ doc("cause") }}'}
  - &caveat_in_plan {<<: *text, name: caveat,
      description: "What the result must not be read without, or a known weakness of a source."}
  - &caveat_sv {<<: *text, name: caveat_sv, description: '{{ doc("caveat_sv") }}'}
  - &citation {<<: *optional_text, name: citation, description: The sources of the effect and the catalogue's cost.}
  - &column_label {<<: *text, name: column_label, description: '{{ doc("column_label") }}'}
  - &comparator {<<: *optional_text, name: comparator, description: What the effect and the cost are measured against.}
  - &comparator_sv {<<: *optional_text, name: comparator_sv, description: The comparator in Swedish.}
  - &computed {<<: *number, name: computed, description: '{{ doc("computed") }}'}
  - &cost_borne {<<: *optional_number, name: cost_per_participant, description: '{{ doc("plan_cost_borne") }}'}
  - &cost_discount_rate {<<: *number, name: cost_discount_rate, description: '{{ doc("cost_discount_rate") }}'}
  - &cost_per_participant {<<: *optional_number, name: cost_per_participant,
      description: '{{ doc("plan_cost_per_participant") }}'}
  - &cost_per_qaly {<<: *optional_number, name: cost_per_qaly,
      description: "Net cost per QALY gained. Empty when the cost is not known, or the verdict is dominant or
        dominated."}
  - &cost_per_qaly_lower {<<: *optional_number, name: cost_per_qaly_lower,
      description: '{{ doc("plan_cost_per_qaly_lower") }}'}
  - &cost_per_qaly_upper {<<: *optional_number, name: cost_per_qaly_upper,
      description: '{{ doc("plan_cost_per_qaly_upper") }}'}
  - &cost_saved {<<: *optional_number, name: cost_saved,
      description: "The disease costs saved, less whatever unrelated future costs are counted. Undiscounted."}
  - &counted_as {<<: *text, name: counted_as, description: "chronic, event (each case lasts a year) or deaths_only."}
  - &currency {<<: *optional_text, name: currency, description: '{{ doc("currency") }}'}
  - &deaths_postponed {<<: *number, name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &difference {<<: *number, name: difference, description: '{{ doc("difference") }}'}
  - &difference_class {<<: *text, name: difference_class, description: '{{ doc("difference_class") }}'}
  - &discounted_added_years_cost {<<: *optional_number, name: discounted_added_years_cost,
      description: '{{ doc("discounted_added_years_cost") }}'}
  - &discounted_cost_saved {<<: *optional_number, name: discounted_cost_saved,
      description: '{{ doc("discounted_cost_saved") }}'}
  - &discounted_disease_cost_saved {<<: *optional_number, name: discounted_disease_cost_saved,
      description: '{{ doc("discounted_disease_cost_saved") }}'}
  - &discounted_programme_cost {<<: *optional_number, name: discounted_programme_cost,
      description: '{{ doc("discounted_programme_cost") }}'}
  - &discounted_qalys {<<: *number, name: discounted_qalys, description: '{{ doc("discounted_qalys") }}'}
  - &discounted_qalys_lower {<<: *optional_number, name: discounted_qalys_lower,
      description: '{{ doc("plan_discounted_qalys_lower") }}'}
  - &discounted_qalys_upper {<<: *optional_number, name: discounted_qalys_upper,
      description: '{{ doc("plan_discounted_qalys_upper") }}'}
  - &disease {<<: *text, name: disease, description: '{{ doc("disease") }}'}
  - &disease_cost_saved {<<: *optional_number, name: disease_cost_saved,
      description: '{{ doc("followed_disease_cost_saved") }}'}
  - &dominance {<<: *optional_text, name: dominance, description: '{{ doc("plan_dominance") }}'}
  - &draw {<<: *whole, name: draw, description: The number of the draw.}
  - &drawn_value {<<: *number, name: drawn_value, description: '{{ doc("plan_drawn_value") }}'}
  - &effect {<<: *number, name: effect, description: '{{ doc("plan_effect") }}'}
  - &effect_change {<<: *optional_number, name: effect_change, description: '{{ doc("plan_effect_change") }}'}
  - &effect_lower {<<: *optional_number, name: effect_lower,
      description: "The lower end of the effect's 95% interval. Where it is empty, the result's interval holds only the
        uncertainty of the relative risks."}
  - &effect_type {<<: *text, name: effect_type, description: '{{ doc("plan_effect_type") }}'}
  - &effect_unit {<<: *optional_text, name: effect_unit, description: The unit of an effect that is an amount.}
  - &effect_upper {<<: *optional_number, name: effect_upper, description: The upper end of the effect's 95% interval.}
  - &essential_in_plan {<<: *optional_text, name: essential_for,
      description: "What the caveat must always stand beside: ranking, plan (its totals), a programme or a risk factor.
        Empty for other caveats."}
  - &first_age {<<: *whole, name: first_age, description: '{{ doc("first_age") }}'}
  - &has_own_cost {<<: *flag, name: has_own_cost,
      description: "False when the cost is one that ships with RHS, which a region's own should replace."}
  - &has_own_rate {<<: *flag, name: has_own_rate, description: True when the plan gives a success rate of its own.}
  - &health_discount_rate {<<: *number, name: health_discount_rate, description: '{{ doc("health_discount_rate") }}'}
  - &highest_cost_per_qaly {<<: *optional_number, name: highest_cost_per_qaly,
      description: '{{ doc("plan_highest_cost_per_qaly") }}'}
  - &highest_price {<<: *optional_number, name: highest_price, description: '{{ doc("plan_highest_price") }}'}
  - &highest_price_lower {<<: *optional_number, name: highest_price_lower,
      description: '{{ doc("plan_highest_price_lower") }}'}
  - &highest_price_upper {<<: *optional_number, name: highest_price_upper,
      description: '{{ doc("plan_highest_price_upper") }}'}
  - &icer {<<: *optional_number, name: icer, description: '{{ doc("icer") }}'}
  - &incremental_cost_per_qaly {<<: *optional_number, name: incremental_cost_per_qaly,
      description: '{{ doc("plan_incremental_cost_per_qaly") }}'}
  - &is_about_purchase {<<: *flag, name: is_about_purchase,
      description: True for a weakness in the source of a programme that the plan buys. A plan that buys nothing counts
        all its programmes.}
  - &is_cost_effective {<<: *optional_flag, name: is_cost_effective,
      description: True when the QALYs are worth their net cost at the threshold. Empty when the cost is not known.}
  - &is_effect {<<: *flag, name: is_effect, description: "True for the programme's effect, and false for a risk."}
  - &is_spender {<<: *optional_flag, name: is_spender,
      description: True when the perspective pays for a programme in any year.}
  - &label {<<: *text, name: label, description: The programme's English name.}
  - &label_sv {<<: *text, name: label_sv, description: The programme's Swedish name.}
  - &last_age {<<: *whole, name: last_age, description: '{{ doc("last_age") }}'}
  - &lasting_cost_per_qaly {<<: *optional_number, name: lasting_cost_per_qaly,
      description: '{{ doc("plan_lasting_cost_per_qaly") }}'}
  - &league_rank {<<: *optional_whole, name: league_rank,
      description: 1 for the lowest cost per QALY. Those that save money come first. Empty when the cost is not known.}
  - &life_years_gained {<<: *number, name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &life_years_lifetime {<<: *number, name: life_years_gained,
      description: "Years of life gained over the whole horizon, undiscounted."}
  - &lowest_cost_per_qaly {<<: *optional_number, name: lowest_cost_per_qaly,
      description: '{{ doc("plan_lowest_cost_per_qaly") }}'}
  - &marked_label {<<: *text, name: marked_label,
      description: "The English name, with a star where something is assumed or the region does not pay."}
  - &marked_label_sv {<<: *text, name: marked_label_sv, description: The same in Swedish.}
  - &measure {<<: *text, name: measure, description: '{{ doc("measure") }}'}
  - &medical_added_years_cost {<<: *optional_number, name: medical_added_years_cost,
      description: '{{ doc("medical_added_years_cost") }}'}
  - &medical_cost_saved {<<: *optional_number, name: medical_cost_saved,
      description: '{{ doc("followed_medical_cost_saved") }}'}
  - &message_sv {<<: *text, name: message_sv, description: '{{ doc("message_sv") }}'}
  - &municipal_added_years_cost {<<: *optional_number, name: municipal_added_years_cost,
      description: '{{ doc("municipal_added_years_cost") }}'}
  - &municipal_cost_saved {<<: *optional_number, name: municipal_cost_saved,
      description: '{{ doc("followed_municipal_cost_saved") }}'}
  - &net_cost {<<: *optional_number, name: net_cost, description: '{{ doc("plan_net_cost") }}'}
  - &net_cost_lower {<<: *optional_number, name: net_cost_lower, description: '{{ doc("plan_net_cost_lower") }}'}
  - &net_cost_upper {<<: *optional_number, name: net_cost_upper, description: '{{ doc("plan_net_cost_upper") }}'}
  - &net_present_value {<<: *optional_number, name: net_present_value,
      description: "Discounted savings on the row's basis, less the discounted cost of the plan."}
  - &parameter {<<: *text, name: parameter, description: '{{ doc("plan_parameter") }}'}
  - &participants {<<: *number, name: participants, description: '{{ doc("plan_participants") }}'}
  - &payer {<<: *text, name: payer, description: '{{ doc("payer") }}'}
  - &persistence {<<: *text, name: persistence, description: '{{ doc("plan_persistence") }}'}
  - &persons_exposed {<<: *number, name: persons_exposed, description: '{{ doc("plan_persons_exposed") }}'}
  - &perspective {<<: *text, name: perspective, description: '{{ doc("perspective") }}'}
  - &places {<<: *number, name: places, description: '{{ doc("plan_places") }}'}
  - &places_left_out {<<: *number, name: places_left_out, description: The places that the budget does not take.}
  - &price_year {<<: *optional_whole, name: price_year, description: '{{ doc("price_year") }}'}
  - &probability_cost_effective {<<: *optional_number, name: probability_cost_effective,
      description: '{{ doc("plan_probability_cost_effective") }}'}
  - &production_added_years_cost {<<: *optional_number, name: production_added_years_cost,
      description: '{{ doc("production_added_years_cost") }}'}
  - &production_saved {<<: *optional_number, name: production_saved, description: '{{ doc("production_saved") }}'}
  - &programme {<<: *text, name: programme, description: '{{ doc("plan_programme") }}'}
  - &programme_cost {<<: *optional_number, name: programme_cost, description: '{{ doc("plan_programme_cost") }}'}
  - &programme_or_plan {<<: *optional_text, name: programme, description: '{{ doc("plan_programme_or_plan") }}'}
  - &published {<<: *number, name: published, description: '{{ doc("published") }}'}
  - &qalys_gained {<<: *number, name: qalys_gained, description: '{{ doc("qalys_gained") }}'}
  - &qalys_shift {<<: *number, name: qalys_shift, description: '{{ doc("plan_qalys_shift") }}'}
  - &reason_left_out {<<: *optional_text, name: reason_left_out, description: '{{ doc("plan_reason_left_out") }}'}
  - &relative_difference {<<: *optional_number, name: relative_difference,
      description: '{{ doc("relative_difference") }}'}
  - &return_per_unit {<<: *optional_number, name: return_per_unit, description: '{{ doc("return_per_unit") }}'}
  - &risk_factor {<<: *text, name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &row_label {<<: *text, name: row_label, description: '{{ doc("row_label") }}'}
  - &saving_shift {<<: *optional_number, name: saving_shift, description: '{{ doc("plan_saving_shift") }}'}
  - &scenario_id {<<: *text, name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {<<: *text, name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {<<: *optional_whole, name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sickness_insurance_added_years_cost {<<: *optional_number, name: sickness_insurance_added_years_cost,
      description: '{{ doc("sickness_insurance_added_years_cost") }}'}
  - &sickness_insurance_saved {<<: *optional_number, name: sickness_insurance_saved,
      description: '{{ doc("followed_sickness_insurance_saved") }}'}
  - &side {<<: *whole, name: side, description: '{{ doc("plan_side") }}'}
  - &sort_order {<<: *whole, name: sort_order, description: '{{ doc("sort_order") }}'}
  - &source_caveats {<<: *optional_text, name: source_caveats,
      description: The known weaknesses of the programme's source.}
  - &source_caveats_sv {<<: *optional_text, name: source_caveats_sv, description: The same in Swedish.}
  - &source_table {<<: *text, name: source_table, description: '{{ doc("source_table") }}'}
  - &threshold {<<: *optional_number, name: threshold, description: '{{ doc("threshold") }}'}
  - &unspent {<<: *optional_number, name: unspent,
      description: What is left of the yearly budget. Empty with no budget.}
  - &utility_gain {<<: *optional_number, name: utility_gain, description: '{{ doc("plan_utility_gain") }}'}
  - &verdict {<<: *optional_text, name: verdict, description: '{{ doc("verdict") }}'}
  - &warning {<<: *text, name: warning, description: '{{ doc("warning") }}'}
  - &warning_message {<<: *text, name: message, description: '{{ doc("warning_message") }}'}
  - &year {<<: *whole, name: year, description: '{{ doc("year") }}'}
  - &year_since {<<: *whole, name: year, description: '{{ doc("plan_year_since") }}'}
  - &yearly_budget {<<: *optional_number, name: yearly_budget, description: '{{ doc("plan_yearly_budget") }}'}

models:
  - name: dim_programme
    description: >-
      The programmes of each plan, with their effect, cost and what is assumed. One row per scenario and programme. Join
      on both.
    columns: [*scenario_id, *programme, *label, *label_sv, *risk_factor, *first_age, *last_age, *persons_exposed,
      *effect_type, *effect, *effect_lower, *effect_upper, *effect_unit, *persistence, *utility_gain, *alternatives,
      *comparator, *comparator_sv, *cost_per_participant, *has_own_cost, *payer, *assumed, *assumed_sv, *citation,
      *sort_order, *currency, *price_year, *marked_label, *marked_label_sv, *has_own_rate, *assumed_effect,
      *assumed_effect_sv, *assumed_cost, *assumed_cost_sv, *source_caveats, *source_caveats_sv]

  - name: fct_plan
    description: >-
      A plan's participants, spending and health, undiscounted. One row per scenario, programme and year. Every row may
      be summed, but a sum of costs leaves out those that are not known.
    columns: [*scenario_id, *programme, *year, *calendar_year, *participants, *programme_cost, *life_years_gained,
      *qalys_gained, *deaths_postponed, *cases_avoided, *case_years_avoided, *assumed, *currency, *price_year]

  - name: fct_plan_budget
    description: What a plan spends, and what is left of its budget. One row per scenario and year with places.
    columns: [*scenario_id, *year, *calendar_year, *participants, *programme_cost, *yearly_budget, *unspent, *currency,
      *price_year]

  - name: fct_plan_cash_flows
    description: >-
      A whole plan's spending and savings, with their running balance. One row per scenario, perspective and year. Never
      sum over perspectives.
    columns: [*discounted_programme_cost, *discounted_disease_cost_saved, *discounted_added_years_cost,
      *discounted_cost_saved, *discounted_qalys, *scenario_id, *perspective, *basis, *year, *calendar_year,
      *programme_cost, *disease_cost_saved, *added_years_cost, *cost_saved, *qalys_gained, *currency, *price_year,
      *balance, *is_spender]

  - name: fct_plan_choices
    description: >-
      What a plan buys, what its budget leaves out, and why. One row per scenario, programme and year with places.
    columns: [*scenario_id, *programme, *year, *calendar_year, *places, *participants, *places_left_out,
      *reason_left_out, *programme_cost, *currency, *price_year]

  - name: fct_plan_costs
    description: >-
      What each payer spends and saves under a plan, undiscounted. One row per scenario, programme, year and payer.
      Never add sickness insurance, which is a transfer, to lost production.
    columns: [*scenario_id, *programme, *year, *calendar_year, *payer, *programme_cost, *disease_cost_saved,
      *added_years_cost, *assumed, *currency, *price_year]

  - name: fct_plan_returns
    description: >-
      A whole plan's present values and cost per QALY, and how sure they are. One row per scenario and perspective.
      Never sum rows.
    columns: [*scenario_id, *perspective, *basis, *currency, *price_year, *discounted_programme_cost,
      *discounted_cost_saved, *discounted_qalys, *discounted_disease_cost_saved, *discounted_added_years_cost,
      *break_even_year, *net_present_value, *return_per_unit, *icer, *verdict, *cost_discount_rate,
      *health_discount_rate, *is_cost_effective, *discounted_qalys_lower, *discounted_qalys_upper, *net_cost_lower,
      *net_cost_upper, *cost_per_qaly_lower, *cost_per_qaly_upper, *probability_cost_effective, *lowest_cost_per_qaly,
      *highest_cost_per_qaly, *lasting_cost_per_qaly, *threshold]

  - name: fct_programme_analyses
    description: >-
      The result under other assumptions, of one participant in each programme and of the whole plan. One row per
      scenario, programme or the plan, perspective and analysis. Never sum rows.
    columns: [*scenario_id, *programme_or_plan, *perspective, *analysis_in_mart, *assumption, *assumption_label,
      *assumption_label_sv, *sort_order, *discounted_qalys, *net_cost, *cost_per_qaly, *verdict, *highest_price,
      *assumed, *currency, *price_year]

  - name: fct_programme_areas
    description: >-
      One participant's present values in each area, before the programme's cost. One row per scenario, area or all
      areas, programme, perspective and analysis. Never sum rows.
    columns: [*scenario_id, *area_or_all, *programme, *perspective, *basis, *analysis_in_mart, *assumption,
      *persons_exposed, *alternatives_exposed, *discounted_qalys, *discounted_disease_cost_saved,
      *discounted_added_years_cost, *discounted_cost_saved, *assumed, *currency, *price_year]

  - name: fct_programme_caveats
    description: >-
      What a plan's results must not be read without, and the known weaknesses of its sources. One row per scenario and
      caveat.
    columns: [*scenario_id, *sort_order, *caveat_in_plan, *caveat_sv, *essential_in_plan, *is_about_purchase]

  - name: fct_programme_diseases
    description: The diseases that a plan's participants are followed for. One row per scenario and disease.
    columns: [*scenario_id, *disease, *counted_as]

  - name: fct_programme_draws
    description: >-
      The random numbers behind a plan's intervals, which the planner repeats them from. One row per scenario, uncertain
      value and draw.
    columns: [*scenario_id, *parameter, *draw, *drawn_value]

  - name: fct_programme_effects
    description: >-
      What one participant gains, undiscounted. One row per scenario, area, programme and year since taking part. Sum
      over years only.
    columns: [*scenario_id, *area, *programme, *year_since, *life_years_gained, *qalys_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost, *assumed, *currency, *price_year]

  - name: fct_programme_league
    description: >-
      The league table, for one participant in year 1. One row per scenario, programme and perspective. Never sum rows.
      Only disease is counted, so it undervalues exercise, weight and alcohol.
    columns: [*scenario_id, *programme, *perspective, *risk_factor, *basis, *league_rank, *cost_borne,
      *life_years_lifetime, *discounted_qalys, *discounted_disease_cost_saved, *discounted_added_years_cost, *net_cost,
      *cost_per_qaly, *verdict, *is_cost_effective, *highest_price, *alternatives, *dominance,
      *incremental_cost_per_qaly, *discounted_qalys_lower, *discounted_qalys_upper, *net_cost_lower, *net_cost_upper,
      *cost_per_qaly_lower, *cost_per_qaly_upper, *probability_cost_effective, *lowest_cost_per_qaly,
      *highest_cost_per_qaly, *lasting_cost_per_qaly, *highest_price_lower, *highest_price_upper, *assumed, *threshold,
      *cost_discount_rate, *health_discount_rate, *currency, *price_year]

  - name: fct_programme_mean_effects
    description: >-
      What one participant from all the areas together gains, undiscounted. One row per scenario, programme and year
      since taking part. Sum over years only.
    columns: [*scenario_id, *programme, *year_since, *life_years_gained, *qalys_gained, *deaths_postponed,
      *cases_avoided, *case_years_avoided, *medical_cost_saved, *medical_added_years_cost, *municipal_cost_saved,
      *municipal_added_years_cost, *sickness_insurance_saved, *sickness_insurance_added_years_cost, *production_saved,
      *production_added_years_cost, *assumed, *currency, *price_year]

  - name: fct_programme_reconciliation
    description: >-
      The years of life that one person gains, beside those that cohort studies found. One row per scenario, study, sex
      and age.
    columns: [*scenario_id, *source_table, *row_label, *column_label, *measure, *published, *computed, *difference,
      *relative_difference, *difference_class, *cause]

  - name: fct_programme_shifts
    description: >-
      How far the region's result for one participant moves at each 95% limit, which the draws are assembled from. One
      row per scenario, area or all areas, programme, uncertain value and limit. Never sum rows.
    columns: [*scenario_id, *area_or_all, *programme, *parameter, *is_effect, *side, *qalys_shift, *saving_shift,
      *effect_change, *currency, *price_year]

  - name: fct_programme_warnings
    description: Warnings about a plan's inputs. One row per scenario and warning.
    columns: [*scenario_id, *warning, *affected, *seed, *seed_line, *warning_message, *message_sv]
