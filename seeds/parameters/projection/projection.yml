version: 2

seeds:
  - name: chronic_diseases
    description: >-
      Rates of the diseases that people stay ill with. A row applies from its first age up to the next row's. The
      nearest parameter set with rows for a disease and sex gives all its ages.
    config: {meta: {key: [parameter_set, disease, sex, first_age], series: [disease, sex]}}
    columns:
      - &parameter_set
        name: parameter_set
        data_type: string
        description: The set that the row belongs to.
        config: {meta: {references: parameter_sets.parameter_set}}
      - {name: disease, data_type: string, description: The disease., config: {meta: {references: diseases.disease}}}
      - &sex {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - &first_age {name: first_age, data_type: integer, description: The age from which the row applies., config: {meta: {min: 0, max: 120}}}
      - name: incidence
        data_type: double
        description: New cases per person-year, among people without the disease.
        config: {meta: {min: 0, max: 1, hint: &per_person "Rates are per person and year: write 250 per 100,000 as 0.0025."}}
      - name: prevalence
        data_type: double
        description: The fraction who have the disease at the end of the base year.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: "Prevalence is a fraction: write 12 per cent as 0.12."}}
      - name: remission
        data_type: double
        description: Recoveries per person-year with the disease.
        config: {meta: {min: 0, max: 20, hint: *per_person}}
      - name: case_fatality
        data_type: double
        description: Excess deaths per person-year with the disease.
        config: {meta: {min: 0, max: 10, hint: *per_person}}
      - name: death_share
        data_type: double
        description: The fraction of those excess deaths that the disease causes.
        config: {meta: {default: 1, kind: fraction, min: 0, max: 1, hint: Write 70 per cent as 0.7.}}
      - &source {name: source_id, data_type: string, description: Where the row comes from., config: {meta: {references: sources.source_id}}}
      - &note {name: note, data_type: string, description: Free text., config: {meta: {optional: true, is_label: true}}}

  - name: death_rates
    description: >-
      Mortality from all causes, and from diseases that are not chronic. A row applies from its first age up to the next
      row's. The nearest parameter set with rows for a cause and sex gives all its ages.
    config: {meta: {key: [parameter_set, cause, sex, first_age], series: [cause, sex]}}
    columns:
      - *parameter_set
      - name: cause
        data_type: string
        description: A disease, or all.
        config: {meta: {references: diseases.disease, or_matches: all}}
      - *sex
      - *first_age
      - name: death_rate
        data_type: double
        description: Deaths per person-year, in the whole population.
        config: {meta: {min: 0, max: 5, hint: *per_person}}
      - *source
      - *note

  - name: death_rate_trends
    description: >-
      How every death rate and case fatality changes over time. A row applies from its first age up to the next row's.
      The nearest parameter set with rows for a sex gives all its ages. With no rows, the rates stay as they are.
    config: {meta: {key: [parameter_set, sex, first_age], series: [sex]}}
    columns:
      - *parameter_set
      - *sex
      - *first_age
      - name: annual_change
        data_type: double
        description: The change in each year, as a fraction. Below 0 the rates fall.
        config: {meta: {kind: fraction, min: -0.1, max: 0.1, hint: "The change is a fraction: write a fall of 1.5 per cent as -0.015."}}
      - name: years
        data_type: integer
        description: For how many years the change goes on. After that the rates stay as they are.
        config: {meta: {min: 0, max: 120, hint: "Count the years from the base year: write 50, not 2075."}}
      - *source
      - *note

  - name: population_utilities
    description: >-
      The population's mean health-related quality of life, diseases included. A row applies from its first age up to
      the next row's. The nearest parameter set with rows for a sex gives all its ages.
    config: {meta: {key: [parameter_set, sex, first_age], series: [sex]}}
    columns:
      - *parameter_set
      - *sex
      - *first_age
      - name: utility
        data_type: double
        description: Quality of life, where 1 is full health.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: Write 85 per cent as 0.85.}}
      - *source
      - *note

  - name: other_costs
    description: >-
      Unrelated future costs: what a person costs a payer in each year alive, apart from the modelled diseases. A payer
      with no rows has no net saving. A row applies from its first age up to the next row's. The nearest parameter set
      with rows for a payer and sex gives all its ages.
    config: {meta: {key: [parameter_set, payer, sex, first_age], series: [payer, sex]}}
    columns:
      - *parameter_set
      - name: payer
        data_type: string
        description: The region's medical care, municipal care, the state's sickness insurance, or lost production.
        config: {meta: {values: [medical, municipal, sickness_insurance, production]}}
      - *sex
      - *first_age
      - {name: annual_cost, data_type: double, description: "Cost per person and year, in the currency and price year.", config: {meta: {kind: amount, min: 0}}}
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: price_year, data_type: integer, description: The year whose prices the cost is in., config: {meta: {min: 1900, max: 2200}}}
      - *source
      - *note

  - name: caveats
    description: >-
      Known weaknesses of the sources. A projection's report lists those of the sources that it uses, and has the two
      with the highest priority on its first page.
    config: {meta: {key: [about_source, risk_factor, priority]}}
    columns:
      - {name: about_source, data_type: string, description: The source., config: {meta: {references: sources.source_id}}}
      - name: risk_factor
        data_type: string
        description: The risk factor whose target it concerns. Empty means any.
        config: {meta: {optional: true, references: risk_factors.risk_factor}}
      - {name: priority, data_type: integer, description: The order of importance. The lowest number comes first., config: {meta: {min: 1}}}
      - {name: caveat, data_type: string, description: A sentence or two.}
      - name: caveat_sv
        data_type: string
        description: The same in Swedish. The English one serves when it is empty.
        config: {meta: {optional: true}}
      - name: is_essential
        data_type: boolean
        description: True for a caveat that must stand wherever a result for its risk factor shows.
        config: {meta: {default: false}}
      - name: replaces
        data_type: string
        description: Another source, whose caveat with the same risk factor and priority this one takes the place of.
        config: {meta: {optional: true, references: sources.source_id}}
