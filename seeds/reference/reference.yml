version: 2

seeds:
  - name: sources
    description: Where figures come from. One row per publication and table.
    config: {meta: {key: [source_id], affects_results: false}}
    columns:
      - {name: source_id, data_type: string, description: Name that other tables cite., config: {meta: {kind: id}}}
      - {name: citation, data_type: string, description: The publication or publisher.}
      - {name: location, data_type: string, description: Table or section within it., config: {meta: {optional: true}}}
      - name: is_illustrative
        data_type: boolean
        description: True for example values and stand-ins. Results that use them are marked illustrative.
        config: {meta: {default: false}}
      - {name: imported_on, data_type: string, description: Date of the import., config: {meta: {optional: true}}}
      - {name: checksum, data_type: string, description: SHA-256 of the imported file., config: {meta: {optional: true}}}

  - name: age_groups
    description: The age groups that populations and parameters may use.
    config: {meta: {key: [age_group]}}
    columns:
      - {name: age_group, data_type: string, description: "Name, such as 45-64.", config: {meta: {kind: age_group}}}
      - {name: first_age, data_type: integer, description: "Youngest age, in years.", config: {meta: {min: 0, max: 120}}}
      - {name: last_age, data_type: integer, description: "Oldest age, in years.", config: {meta: {min: 0, max: 120}}}

  - name: diseases
    description: The diseases of the impact model and the projection.
    config: {meta: {key: [disease]}}
    columns:
      - {name: disease, data_type: string, description: Name that other tables use., config: {meta: {kind: id}}}
      - &label {name: label, data_type: string, description: English name., config: {meta: {is_label: true}}}
      - &label_sv
        name: label_sv
        data_type: string
        description: Swedish name. The English one serves when it is empty.
        config: {meta: {optional: true, is_label: true}}
      - name: icd10_codes
        data_type: string
        description: ICD-10 codes and ranges, such as I21, I22.0, I60-I64. A projection reads them, so that no disease counts twice.
        config: {meta: {optional: true, is_label: true}}
      - name: sex
        data_type: string
        description: The only sex in which the disease is counted. Empty means both.
        config: {meta: {optional: true, kind: sex, values: [male, female]}}
      - &source
        name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}
      - {name: note, data_type: string, description: Free text., config: {meta: {optional: true, is_label: true}}}
      - name: part_of
        data_type: string
        description: A wider disease that holds this one, where their ICD-10 codes do not show it. A projection counts only one.
        config: {meta: {optional: true, references: diseases.disease}}
      - name: deaths_only
        data_type: boolean
        description: >-
          True for a cause of death with no cases. It has death rates and relative risks, and no incidence, cost or
          weight. Only a projection counts it, and may do so beside a wider chronic disease that holds its codes.
        config: {meta: {default: false}}

  - name: risk_factors
    description: The risk factors of the impact model and the projection.
    config: {meta: {key: [risk_factor], affects_results: false}}
    columns:
      - {name: risk_factor, data_type: string, description: Name that other tables use., config: {meta: {kind: id}}}
      - *label
      - *label_sv
      - {name: definition, data_type: string, description: Who counts as exposed., config: {meta: {optional: true}}}
      - *source

  - name: counties
    description: Sweden's counties, with Statistics Sweden's codes. An area may be written as any of the three.
    config: {meta: {key: [county_code], affects_results: false}}
    columns:
      - {name: county_code, data_type: string, description: Two-digit county code.}
      - {name: nuts3_code, data_type: string, description: NUTS 3 code.}
      - {name: area, data_type: string, description: Swedish name.}

  - name: price_index
    description: The consumer price index, which restates costs in another price year.
    config: {meta: {key: [currency, year], only_for_restating: true, index: price_index}}
    columns:
      - {name: currency, data_type: string, description: "ISO code, such as SEK.", config: {meta: {kind: currency}}}
      - {name: year, data_type: integer, description: Calendar year., config: {meta: {min: 1900, max: 2200}}}
      - name: price_index
        data_type: double
        description: Annual mean. All rows of one currency share one base year.
        config: {meta: {above: 0}}
      - *source

  - name: age_structure
    description: >-
      People by sex and single year of age. Imports weight ages by it when they join or cut bands, and the models
      spread a population's bands by it.
    config: {meta: {key: [sex, age], only_for_spreading: true}}
    columns:
      - {name: sex, data_type: string, description: Male or female., config: {meta: {kind: sex, values: [male, female]}}}
      - {name: age, data_type: integer, description: Age in years. The last row holds all older people., config: {meta: {min: 0, max: 120}}}
      - {name: persons, data_type: double, description: Number of people., config: {meta: {kind: amount, min: 0}}}
      - *source
