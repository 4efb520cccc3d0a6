version: 2

anchors:
  - &age_group {name: age_group, description: '{{ doc("age_group") }}'}
  - &b1 {name: b1, description: The coefficient of level 1.}
  - &b2 {name: b2, description: The coefficient of level 2.}
  - &b3 {name: b3, description: The coefficient of level 3.}
  - &base_level {name: base_level, description: The level that the estimate is measured from.}
  - &cofactor11 {name: cofactor11, description: "Cofactor 1, 1 of the information on the levels."}
  - &cofactor12 {name: cofactor12, description: "Cofactor 1, 2 of the information on the levels."}
  - &cofactor13 {name: cofactor13, description: "Cofactor 1, 3 of the information on the levels."}
  - &cofactor22 {name: cofactor22, description: "Cofactor 2, 2 of the information on the levels."}
  - &cofactor23 {name: cofactor23, description: "Cofactor 2, 3 of the information on the levels."}
  - &cofactor33 {name: cofactor33, description: "Cofactor 3, 3 of the information on the levels."}
  - &column_name {name: column_name, description: '{{ doc("column_name") }}'}
  - &comorbidity {name: comorbidity, description: '{{ doc("comorbidity") }}'}
  - &component {name: component, description: '{{ doc("component") }}'}
  - &currency {name: currency, description: '{{ doc("currency") }}'}
  - &determinant {name: determinant,
      description: The determinant of the information on the levels. Empty if it is singular.}
  - &disease {name: disease, description: '{{ doc("disease") }}'}
  - &dispersion {name: dispersion, description: "The gamma regression's dispersion, by Pearson's statistic."}
  - &estimate {name: estimate, description: '{{ doc("estimate") }}'}
  - &first_disease {name: first_disease, description: The disease that the regression is named after.}
  - &fit_key {name: fit_key, description: "Stands for the scenario, regression, diseases and sex."}
  - &fit_status {name: fit_status, description: "One of ok, not_converged and not_identified."}
  - &is_absent1 {name: is_absent1, description: "1 when nobody in the regression has level 1, and else 0."}
  - &is_absent2 {name: is_absent2, description: "1 when nobody in the regression has level 2, and else 0."}
  - &is_absent3 {name: is_absent3, description: "1 when nobody in the regression has level 3, and else 0."}
  - &level {name: level, description: '{{ doc("level") }}'}
  - &mean0 {name: mean0, description: Fitted mean of the positive costs at level 0.}
  - &mean1 {name: mean1, description: Fitted mean of the positive costs at level 1.}
  - &mean2 {name: mean2, description: Fitted mean of the positive costs at level 2.}
  - &mean3 {name: mean3, description: Fitted mean of the positive costs at level 3.}
  - &message {name: message, description: '{{ doc("message") }}'}
  - &minimum_cell_size {name: minimum_cell_size, description: '{{ doc("minimum_cell_size") }}'}
  - &n {name: n, description: "People with a cost above zero, at all levels."}
  - &n0 {name: n0, description: People with a cost above zero at level 0.}
  - &n1 {name: n1, description: People with a cost above zero at level 1.}
  - &n2 {name: n2, description: People with a cost above zero at level 2.}
  - &n3 {name: n3, description: People with a cost above zero at level 3.}
  - &other_disease {name: other_disease, description: '{{ doc("other_disease") }}'}
  - &persons {name: persons, description: '{{ doc("persons") }}'}
  - &persons0 {name: persons0, description: People at level 0.}
  - &persons1 {name: persons1, description: People at level 1.}
  - &persons2 {name: persons2, description: People at level 2.}
  - &persons3 {name: persons3, description: People at level 3.}
  - &price_factor {name: price_factor, description: '{{ doc("price_factor") }}'}
  - &price_year {name: price_year, description: '{{ doc("price_year") }}'}
  - &regression {name: regression, description: '{{ doc("regression") }}'}
  - &s0 {name: s0, description: The sum of costs at level 0.}
  - &s1 {name: s1, description: The sum of costs at level 1.}
  - &s2 {name: s2, description: The sum of costs at level 2.}
  - &s3 {name: s3, description: The sum of costs at level 3.}
  - &scenario_id {name: scenario_id, description: '{{ doc("scenario_id") }}'}
  - &seed {name: seed, description: '{{ doc("seed") }}'}
  - &seed_line {name: seed_line, description: '{{ doc("seed_line") }}'}
  - &sex {name: sex, description: '{{ doc("sex") }}'}
  - &squares0 {name: squares0, description: The sum of squared costs at level 0.}
  - &squares1 {name: squares1, description: The sum of squared costs at level 1.}
  - &squares2 {name: squares2, description: The sum of squared costs at level 2.}
  - &squares3 {name: squares3, description: The sum of squared costs at level 3.}
  - &standard_error {name: standard_error, description: '{{ doc("standard_error") }}'}
  - &status {name: status, description: '{{ doc("status") }}'}
  - &step_size {name: step_size, description: The largest change of a coefficient in Newton's last step.}
  - &time_since_diagnosis {name: time_since_diagnosis, description: '{{ doc("time_since_diagnosis") }}'}
  - &w1 {name: w1, description: Level 1 as a share of the people with a cost.}
  - &w2 {name: w2, description: Level 2 as a share of the people with a cost.}
  - &w3 {name: w3, description: Level 3 as a share of the people with a cost.}

models:
  - name: int_illness_cost__claims_faults
    description: One row per kind of fault in a person-level file.
    config: {meta: {needs_build: true}}
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_illness_cost__coefficients
    description: One row per regression and age group in which somebody has a cost.
    columns: [*fit_key, *age_group, *n, *n1, *n2, *n3, *s0, *s1, *s2, *s3, *is_absent1, *is_absent2, *is_absent3, *b1,
      *b2, *b3, *step_size]

  - name: int_illness_cost__contrasts
    description: One row per scenario and estimate, before sex and age.
    columns: [*scenario_id, *component, *disease, *comorbidity, *time_since_diagnosis, *regression, *first_disease,
      *other_disease, *level, *base_level]

  - name: int_illness_cost__estimates
    description: One row per scenario, component, disease, time since diagnosis, sex and age group.
    columns: [*scenario_id, *component, *disease, *comorbidity, *time_since_diagnosis, *sex, *age_group, *persons,
      *estimate, *standard_error, *status]

  - name: int_illness_cost__faults
    description: One row per fault in how the selected cost-of-illness scenarios are set up.
    data_tests: [has_no_faults]
    columns: [*seed, *seed_line, *column_name, *message]

  - name: int_illness_cost__fits
    description: One row per regression and age group in which somebody has a cost.
    columns: [*fit_key, *age_group, *fit_status, *dispersion, *determinant, *b1, *w1, *mean1, *b2, *w2, *mean2, *b3,
      *w3, *mean3, *cofactor11, *cofactor12, *cofactor13, *cofactor22, *cofactor23, *cofactor33, *mean0]

  - name: int_illness_cost__samples
    description: One row per regression and age group.
    columns: [*fit_key, *scenario_id, *regression, *disease, *other_disease, *sex, *age_group, *persons0, *n0, *s0,
      *squares0, *persons1, *n1, *s1, *squares1, *persons2, *n2, *s2, *squares2, *persons3, *n3, *s3, *squares3,
      *persons, *n]

  - name: int_illness_cost__scenarios
    description: One row per checked scenario.
    columns: [*scenario_id, *minimum_cell_size, *price_factor, *currency, *price_year]
