version: 2

anchors:
  - &age {name: age, description: '{{ doc("age") }}'}
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &alternatives {name: alternatives, description: '{{ doc("plan_alternatives") }}'}
  - &annual_change {name: annual_change, description: '{{ doc("annual_change") }}'}
  - &annual_cost {name: annual_cost, description: '{{ doc("annual_cost") }}'}
  - &area {name: area, description: '{{ doc("area") }}'}
  - &assumption {name: assumption, description: '{{ doc("assumption") }}'}
  - &band_age {name: band_age, description: '{{ doc("band_age") }}'}
  - &case_fatality {name: case_fatality, description: '{{ doc("case_fatality") }}'}
  - &chronic_depth {name: chronic_depth,
      description: Steps from the parameter set to the nearest one that makes the disease chronic.}
  - &cost_per_participant {name: cost_per_participant, description: '{{ doc("plan_cost_per_participant") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &daly_weight {name: daly_weight, description: '{{ doc("daly_weight") }}'}
  - &death_depth {name: death_depth, description: How many sets away the death rate from all causes is inherited from.}
  - &death_first_age {name: death_first_age, description: The first age of the row that gives the death rate.}
  - &death_line {name: death_line, description: The line of death_rates.csv that gives the death rate.}
  - &death_rate {name: death_rate, description: '{{ doc("death_rate") }}'}
  - &death_share {name: death_share, description: '{{ doc("death_share") }}'}
  - &deaths_only {name: deaths_only, description: '{{ doc("deaths_only") }}'}
  - &depth {name: depth, description: '{{ doc("depth") }}'}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &effect {name: effect, description: '{{ doc("plan_effect") }}'}
  - &effect_type {name: effect_type, description: '{{ doc("plan_effect_type") }}'}
  - &first_age {name: first_age, description: '{{ doc("first_age") }}'}
  - &first_code {name: first_code, description: The first code that it covers. Empty when it cannot be read.}
  - &has_older_deaths {name: has_older_deaths,
      description: True when a nearer set gives the death rate from all causes than that from this one.}
  - &incidence {name: incidence, description: '{{ doc("incidence") }}'}
  - &is_chronic {name: is_chronic, description: '{{ doc("is_chronic") }}'}
  - &is_inside {name: is_inside, description: True when the other disease holds all its cases.}
  - &is_reached {name: is_reached, description: True when somebody lives a year at this age.}
  - &label {name: label, description: '{{ doc("assumption_label") }}'}
  - &label_sv {name: label_sv, description: '{{ doc("assumption_label_sv") }}'}
  - &last_age {name: last_age, description: '{{ doc("last_age") }}'}
  - &last_code {name: last_code, description: The last code that it covers. Empty when it cannot be read.}
  - &level_line {name: level_line, description: The risk factor's line in exposure_levels.csv.}
  - &lower_limit {name: lower_limit, description: '{{ doc("lower_limit") }}'}
  - &main_id {name: main_id, description: '{{ doc("main_id") }}'}
  - &occurs {name: occurs, description: False in the sex that cannot have the disease.}
  - &only_sex {name: only_sex, description: The only sex in which the disease is counted.}
  - &other_disease {name: other_disease, description: A disease that shares cases with it.}
  - &own_cost {name: own_cost, description: The plan's own cost of a participant.}
  - &own_rate {name: own_rate, description: The plan's own success rate.}
  - &parameter_set {name: parameter_set, description: '{{ doc("parameter_set") }}'}
  - &part_of {name: part_of, description: '{{ doc("part_of") }}'}
  - &payer {name: payer, description: '{{ doc("payer") }}'}
  - &persistence {name: persistence, description: '{{ doc("plan_persistence") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &plan_line {name: plan_line, description: The programme's first line in plans.csv.}
  - &prevalence {name: prevalence, description: '{{ doc("prevalence") }}'}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &programme {name: programme, description: '{{ doc("plan_programme") }}'}
  - &remission {name: remission, description: '{{ doc("remission") }}'}
  - &result_price_year {name: result_price_year, description: '{{ doc("result_price_year") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &sampled_age {name: sampled_age, description: The age that stands for this one in draws that follow only some ages.}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &start_age {name: start_age, description: '{{ doc("cohort_start_age") }}'}
  - &starting_level {name: starting_level, description: '{{ doc("plan_starting_level") }}'}
  - &stated_cost {name: stated_cost, description: "The catalogue's cost of a participant, in its own prices."}
  - &trend_first_age {name: trend_first_age, description: The first age of the row of death_rate_trends.csv.}
  - &trend_line {name: trend_line, description: The line of death_rate_trends.csv.}
  - &trend_years {name: trend_years, description: '{{ doc("trend_years") }}'}
  - &undone_disease {name: undone_disease,
      description: A chronic disease whose own rates the assumption would replace. It is then left out.}
  - &upper_limit {name: upper_limit, description: '{{ doc("upper_limit") }}'}
  - &utility {name: utility, description: '{{ doc("utility") }}'}
  - &utility_first_age {name: utility_first_age, description: The first age of the row that gives the utility.}
  - &utility_gain {name: utility_gain, description: '{{ doc("plan_utility_gain") }}'}
  - &utility_line {name: utility_line, description: The line of population_utilities.csv that gives the utility.}
  - &weight_line {name: weight_line, description: '{{ doc("weight_line") }}'}
  - &written {name: written, description: A code or a range as diseases.csv has it.}

models:
  - name: stg_life_table__ages
    description: One row per selected scenario, sex and age.
    columns: [*scenario_id, *parameter_set, *sex, *age, *is_reached, *age_group, *band_age, *death_rate,
      *death_first_age, *utility, *utility_first_age, *death_line, *utility_line, *annual_change, *trend_years,
      *trend_first_age, *trend_line, *death_depth]

  - name: stg_life_table__assumptions
    description: One row per selected scenario and scenario analysis.
    columns: [*scenario_id, *main_id, *assumption, *label, *label_sv, *seed_line, *undone_disease]

  - name: stg_life_table__codes
    description: One row per disease and ICD-10 code or range.
    columns: [*disease, *seed_line, *written, *first_code, *last_code]

  - name: stg_life_table__cohorts
    description: One row per selected scenario, area, sex and age at which it has people.
    columns: [*scenario_id, *area, *sex, *start_age, *persons, *sampled_age]

  - name: stg_life_table__costs
    description: One row per selected scenario, disease or none, payer that is counted, sex and age.
    columns: [*scenario_id, *disease, *payer, *sex, *age, *age_group, *first_age, *annual_cost, *currency, *price_year,
      *seed_line, *result_price_year, *price_factor, *is_reached]

  - name: stg_life_table__disease_ages
    description: One row per selected scenario, counted disease, sex and age.
    columns: [*scenario_id, *parameter_set, *disease, *disease_key, *sex, *age, *is_reached, *age_group, *band_age,
      *is_chronic, *occurs, *daly_weight, *incidence, *prevalence, *remission, *case_fatality, *death_share,
      *death_rate, *first_age, *seed_line, *deaths_only, *annual_change, *trend_years, *has_older_deaths]

  - name: stg_life_table__diseases
    description: One row per selected scenario and disease of its set.
    columns: [*scenario_id, *parameter_set, *disease, *disease_key, *only_sex, *is_chronic, *part_of, *daly_weight,
      *depth, *chronic_depth, *seed, *seed_line, *weight_line, *deaths_only]

  - name: stg_life_table__overlaps
    description: One row per disease and another that shares its cases.
    columns: [*disease, *other_disease, *is_inside]

  - name: stg_life_table__programmes
    description: One row per plan or scenario analysis of one, and programme.
    columns: [*scenario_id, *programme, *risk_factor, *first_age, *last_age, *effect_type, *effect, *lower_limit,
      *upper_limit, *starting_level, *persistence, *utility_gain, *alternatives, *payer, *stated_cost, *own_cost,
      *own_rate, *currency, *price_year, *seed_line, *plan_line, *level_line, *result_price_year, *price_factor,
      *cost_per_participant]
