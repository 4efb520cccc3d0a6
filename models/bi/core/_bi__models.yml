version: 2

anchors:
  - &age_group_key {name: age_group_key,
      description: "The age group in the year, or (all) for a figure that is not divided by age."}
  - &amount {name: amount,
      description: "Money saved, undiscounted. A cost is negative. Empty when it is not known, which is not 0."}
  - &area_key {name: area_key,
      description: "The area, or (all) for a figure of several areas that is not divided among them."}
  - &assumed {name: assumed, description: What the star in the label stands for.}
  - &assumed_sv {name: assumed_sv, description: That in Swedish.}
  - &calendar_year {name: calendar_year, description: '{{ doc("calendar_year") }}'}
  - &cases_avoided {name: cases_avoided,
      description: "New cases avoided. It may be negative, where people who live longer fall ill later."}
  - &caveats {name: caveats, description: What the scenario's figures must not be read without.}
  - &caveats_sv {name: caveats_sv, description: Those caveats in Swedish.}
  - &county_code {name: county_code, description: '{{ doc("county_code") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &deaths_postponed {name: deaths_postponed, description: '{{ doc("deaths_postponed") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease") }}'}
  - &icd10_codes {name: icd10_codes, description: Its codes in ICD-10.}
  - &is_counted {name: is_counted, description: "False when the amount is not known, so that a sum leaves it out."}
  - &is_illustrative {name: is_illustrative, description: '{{ doc("is_illustrative") }}'}
  - &is_stale {name: is_stale, description: True when its inputs had changed at the last build of any scenario.}
  - &is_transfer {name: is_transfer,
      description: "True for sickness insurance, which moves money between people and uses no resources."}
  - &kind_key {name: kind_key, description: "programme, diseases or added_years."}
  - &label {name: label, description: The name to show in English.}
  - &label_sv {name: label_sv, description: The name to show in Swedish.}
  - &life_years_gained {name: life_years_gained, description: '{{ doc("life_years_gained") }}'}
  - &model {name: model, description: '{{ doc("model") }}'}
  - &payer_key {name: payer_key, description: "medical, municipal, sickness_insurance or other."}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &production_saved {name: production_saved,
      description: "The value of the production that is no longer lost, undiscounted. Empty when it is not known."}
  - &programme {name: programme, description: "The programme's name in the catalogue, which is the same in every plan."}
  - &programme_key {name: programme_key,
      description: "A plan and one of its programmes, or (targets) for a scenario that has targets."}
  - &qalys_gained {name: qalys_gained, description: "Quality-adjusted life-years gained, undiscounted."}
  - &scenario_id {name: scenario_id, description: "The scenario's name, as the marts have it."}
  - &scenario_key {name: scenario_key, description: "The scenario. Always choose one, or group by it."}
  - &sex_key {name: sex_key, description: "female, male, or (all) for a figure that is not divided by sex."}
  - &sort_order {name: sort_order, description: "The group's first age, to sort the labels by."}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: bi_cases
    description: Cases avoided by disease, under all of a scenario's targets together.
    columns: [*scenario_key, *area_key, *sex_key, *age_group_key, *year, *calendar_year, *disease_key, *cases_avoided]

  - name: bi_dim_age_group
    description: The age groups of the facts.
    columns: [*age_group_key, *label, *label_sv, *sort_order]

  - name: bi_dim_area
    description: The areas of all the scenarios.
    columns: [*area_key, *label, *label_sv, *county_code]

  - name: bi_dim_disease
    description: The diseases of the facts.
    columns: [*disease_key, *label, *label_sv, *icd10_codes]

  - name: bi_dim_kind
    description: What money is spent or saved on.
    columns: [*kind_key, *label, *label_sv]

  - name: bi_dim_payer
    description: Whose money it is.
    columns: [*payer_key, *label, *label_sv]

  - name: bi_dim_programme
    description: The programmes of each plan.
    columns: [*programme_key, *programme, *label, *label_sv, *assumed, *assumed_sv]

  - name: bi_dim_scenario
    description: The built scenarios, with their caveats.
    columns: [*scenario_key, *scenario_id, *model, *label, *label_sv, *is_stale, *is_illustrative, *caveats,
      *caveats_sv]

  - name: bi_dim_sex
    description: The sexes.
    columns: [*sex_key, *label, *label_sv]

  - name: bi_health
    description: The health gained by a plan, or under all of a scenario's targets together.
    columns: [*scenario_key, *area_key, *sex_key, *age_group_key, *year, *calendar_year, *programme_key,
      *life_years_gained, *qalys_gained, *deaths_postponed]

  - name: bi_money
    description: What each payer saves or spends, with savings positive. Lost production is not here.
    columns: [*scenario_key, *area_key, *sex_key, *age_group_key, *year, *calendar_year, *programme_key, *payer_key,
      *kind_key, *amount, *is_transfer, *is_counted, *currency, *price_year]

  - name: bi_production
    description: Lost production that is avoided. Never add it to sickness insurance, which pays for the same absence.
    columns: [*scenario_key, *area_key, *sex_key, *age_group_key, *year, *calendar_year, *programme_key, *kind_key,
      *production_saved, *is_counted, *currency, *price_year]
