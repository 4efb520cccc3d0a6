version: 2

seeds:
  - name: relative_risks
    description: Risk of a disease among people with a risk factor, relative to people without it.
    config: {meta: {key: [parameter_set, risk_factor, disease, sex, age_group]}}
    columns:
      - &parameter_set
        name: parameter_set
        data_type: string
        description: The set that the row belongs to.
        config: {meta: {references: parameter_sets.parameter_set}}
      - &risk_factor {name: risk_factor, data_type: string, description: The risk factor., config: {meta: {references: risk_factors.risk_factor}}}
      - &disease {name: disease, data_type: string, description: The disease., config: {meta: {references: diseases.disease}}}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - &age_group
        name: age_group
        data_type: string
        description: The age group.
        config: {meta: {kind: age_group, references: age_groups.age_group}}
      - name: relative_risk
        data_type: double
        description: The relative risk. Below 1 the exposure protects. Empty for a wholly attributable disease.
        config: {meta: {optional: true, above: 0, max: 1000}}
      - name: wholly_attributable
        data_type: boolean
        description: True when the disease occurs only in people with the risk factor.
        config: {meta: {default: false}}
      - &source {name: source_id, data_type: string, description: Where the row comes from., config: {meta: {references: sources.source_id}}}
      - &note
        name: note
        data_type: string
        description: Free text, such as the study that the source cites.
        config: {meta: {optional: true, is_label: true}}
      - name: former_relative_risk
        data_type: double
        description: The relative risk of people who had the risk factor, and no longer do. Empty means 1.
        config: &risk {meta: {optional: true, above: 0, max: 1000}}
      - name: lower_limit
        data_type: double
        description: >-
          Lower 95% limit of the relative risk, which is then drawn from a log-normal distribution. All the rows of one
          risk factor and disease share each draw.
        config: *risk
      - {name: upper_limit, data_type: double, description: Upper 95% limit of the relative risk., config: *risk}

  - name: former_exposure
    description: >-
      The share of each group that had a risk factor and no longer does, such as former smokers. It applies to all areas
      and years, and counts where relative_risks.csv has a former_relative_risk.
    config: {meta: {key: [parameter_set, risk_factor, sex, age_group]}}
    columns:
      - *parameter_set
      - *risk_factor
      - *sex
      - *age_group
      - name: prevalence
        data_type: double
        description: A fraction of the whole group, from 0 to 1.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: "Prevalence is a fraction: write 34 per cent as 0.34."}}
      - *source
      - *note

  - name: incidence
    description: >-
      New cases a year, for the impact model and for the projection's acute events. Within one set, an area's own row
      wins over the row for all areas.
    config: {meta: {key: [parameter_set, disease, area, sex, age_group]}}
    columns:
      - *parameter_set
      - *disease
      - {name: area, data_type: string, description: The area. Empty means all., config: {meta: {optional: true, kind: area}}}
      - *sex
      - *age_group
      - {name: incidence, data_type: double, description: New cases a year among per_persons people., config: {meta: {min: 0}}}
      - {name: per_persons, data_type: integer, description: "The unit of the incidence, such as 100000.", config: {meta: {min: 1}}}
      - *source
      - *note

  - name: disease_costs
    description: >-
      What a case costs each payer in a year. Within one set, the more specific row wins.
    config: {meta: {key: [parameter_set, disease, payer, sex, age_group]}}
    columns:
      - *parameter_set
      - *disease
      - name: payer
        data_type: string
        description: >-
          The region's medical care, municipal care, the state's sickness insurance, or lost production. The impact
          model does not count the last.
        config: {meta: {values: [medical, municipal, sickness_insurance, production]}}
      - name: sex
        data_type: string
        description: Male or female. Empty means both.
        config: {meta: {optional: true, kind: sex, values: [male, female]}}
      - name: age_group
        data_type: string
        description: The age group. Empty means all. The projection takes any band, such as 20-64.
        config: {meta: {optional: true, kind: age_group, references: age_groups.age_group, or_matches: '[0-9]{1,3}(-[0-9]{1,3}|[+])?'}}
      - {name: annual_cost, data_type: double, description: "Cost per case and year, in the currency and price year.", config: {meta: {kind: amount, min: 0}}}
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices the cost is in., config: {meta: {min: 1900, max: 2200}}}
      - *source
      - *note
      - name: lower_limit
        data_type: double
        description: Lower 95% limit of the cost, which is then drawn from a gamma distribution.
        config: &cost_limit {meta: {optional: true, kind: amount, min: 0}}
      - {name: upper_limit, data_type: double, description: Upper 95% limit of the cost., config: *cost_limit}

  - name: health_weights
    description: >-
      QALY and disability (DALY) weights of a year with each disease. The projection uses only the DALY weight.
    config: {meta: {key: [parameter_set, disease]}}
    columns:
      - *parameter_set
      - *disease
      - {name: qaly_weight, data_type: double, description: "Quality of life, where 1 is full health.", config: {meta: {min: 0, max: 1}}}
      - {name: daly_weight, data_type: double, description: "Disability, where 0 is none.", config: {meta: {min: 0, max: 1}}}
      - *source
      - *note

  - name: lag_curves
    description: >-
      How soon a reduction in prevalence lowers risk, when risk_lag is curves. The curve is linear from zero through the
      rows, and flat after the last. A risk factor and disease with no rows take ten years. The nearest parameter set
      that has rows for them gives the whole curve.
    config: {meta: {key: [parameter_set, risk_factor, disease, years], series: [risk_factor, disease]}}
    columns:
      - *parameter_set
      - *risk_factor
      - *disease
      - name: years
        data_type: double
        description: Years since the reduction in prevalence. The year in which it is made is 1.
        config: {meta: {min: 0, max: 120, hint: "Count the years since the reduction: write 5, not 2031."}}
      - name: share
        data_type: double
        description: The fraction of the full effect that has arrived by then.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: "The share is a fraction: write 38 per cent as 0.38."}}
      - *source
      - *note
