version: 2

anchors:
  - &band_age {name: band_age, description: '{{ doc("band_age") }}'}
  - &curve_key {name: curve_key, description: '{{ doc("curve_key") }}'}
  - &disease_key {name: disease_key, description: '{{ doc("disease_key") }}'}
  - &lagged_reduction {name: lagged_reduction,
      description: The part of the reduction in prevalence that has come to act.}
  - &lags_key {name: lags_key, description: '{{ doc("lags_key") }}'}
  - &life_table_id {name: life_table_id, description: '{{ doc("life_table_id") }}'}
  - &multiple {name: multiple, description: The disease's incidence over the population's.}
  - &reductions_key {name: reductions_key, description: '{{ doc("reductions_key") }}'}
  - &risk_factor {name: risk_factor, description: '{{ doc("risk_factor") }}'}
  - &year {name: year, description: '{{ doc("year") }}'}

models:
  - name: int_life_table__lagged_reductions
    description: One row per pair of reductions and lags, risk factor, age band, lag curve and year.
    columns: [*risk_factor, *band_age, *curve_key, *year, *lagged_reduction, *reductions_key, *lags_key]

  - name: int_life_table__multiples
    description: One row per life table, disease, age band and year in which a reduction acts.
    columns: [*life_table_id, *disease_key, *band_age, *year, *multiple]

  - name: int_life_table__participant_multiples
    description: One row per participant's life table, disease, age band and year.
    columns: [*life_table_id, *disease_key, *band_age, *year, *multiple]
