version: 2

# Each case is worked by hand in its description. dbt compares numbers exactly, so the figures are halves and quarters.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: a_reduction_acts_along_its_lag_curve
    description: >-
      Half of an effect arrives in the first year and half in the second.
      Smoking is 12.5 points lower in year 1 and 25 from year 2. So 6.25 points act in year 1,
      12.5 + 6.25 in year 2, and all 25 in year 3.
      Obesity has the same target, but only 12.5% are obese, so its reduction stops there.
    model: int_life_table__lagged_reductions
    given:
      - input: ref('int_life_table__tables')
        format: sql
        rows: select 1 as life_table_id, 1 as reductions_key, 1 as lags_key, 3 as last_year
      - input: ref('int_life_table__reductions')
        format: sql
        rows: |
          select
            *, 1 as reductions_key, true as is_first_copy, 45 as band_age, true as is_last,
            0 as from_year, 0 as from_reduction, 2 as to_year, cast(0.25 as double) as to_reduction
          from (values ('smoking', null), ('obesity', 0.125)) as given (risk_factor, bounding_prevalence)
      - input: ref('int_life_table__lags')
        format: sql
        rows: |
          select *, 1 as lags_key, true as is_first_copy, 0 as curve_key
          from (values ('smoking', 1, 0.5), ('smoking', 2, 0.5), ('obesity', 1, 0.5), ('obesity', 2, 0.5))
            as given (risk_factor, years, added_share)
    expect:
      format: csv
      rows: |
        risk_factor,year,lagged_reduction
        smoking,1,0.0625
        smoking,2,0.1875
        smoking,3,0.25
        obesity,1,0.0625
        obesity,2,0.125
        obesity,3,0.125

  - name: the_multiple_is_one_less_the_potential_impact_fraction
    description: >-
      Half of the people smoke and half drink, and both shares are 50 points lower.
      Disease 1 has a relative risk of 3 from smoking. The mean risk falls from 2 to 1, so the multiple is 1/2.
      Disease 2 has that risk from both, so the multiple is 1/2 times 1/2.
      Disease 3 has no cases without drinking, and none is left.
      Drinking protects against disease 4, with a relative risk of 1/2 among the 100% who set its rates. The mean risk
      rises from 1/2 to 3/4, so the multiple is 3/2.
      Disease 5 is as disease 1, but former smokers add 2 to the mean risk. It falls from 4 to 3, so the multiple is 3/4.
    model: int_life_table__multiples
    given:
      - input: ref('int_life_table__tables')
        format: sql
        rows: select 1 as life_table_id, 1 as risks_key, 1 as reductions_key, 1 as lags_key, 1 as last_year
      - input: ref('int_life_table__lagged_reductions')
        format: sql
        rows: |
          select
            *, 1 as reductions_key, 1 as lags_key, 45 as band_age, 0 as curve_key, 1 as year,
            cast(0.5 as double) as lagged_reduction
          from (values ('smoking'), ('alcohol')) as given (risk_factor)
      - input: ref('int_life_table__risks')
        format: sql
        rows: |
          select *, 1 as risks_key, true as is_first_copy, 45 as band_age, 0 as curve_key, 'none' as risk_lag
          from (values
            (1, 'smoking', 0.5, 3, false, 0),
            (2, 'smoking', 0.5, 3, false, 0),
            (2, 'alcohol', 0.5, 3, false, 0),
            (3, 'alcohol', 0.5, 1, true, 0),
            (4, 'alcohol', 1, 0.5, false, 0),
            (5, 'smoking', 0.5, 3, false, 2)
          ) as given (disease_key, risk_factor, rated_prevalence, relative_risk, wholly_attributable, former_excess_risk)
      - input: ref('int_life_table__participant_multiples')
        format: sql
        rows: select 2 as life_table_id, 1 as disease_key, 45 as band_age, 1 as year, 1 as multiple limit 0
    expect:
      format: csv
      rows: |
        disease_key,multiple
        1,0.5
        2,0.25
        3,0
        4,1.5
        5,0.75

  - name: a_participant_has_their_own_risk_over_the_mean
    description: >-
      Half the people have the risk factor, with a relative risk of 3, so the mean risk is 2.
      Half of a change acts in its first year. Person 1 leaves the risk factor, so their risk is 2, and the multiple 1.
      For the wholly attributable disease 2, it is the half of the exposure that is left over the prevalence, also 1.
      Person 2 starts at twice the usual excess and loses one, of which half acts. Their risk is 1 + 2 * 1.5 = 4, and
      the multiples are 2 and 3. The risks of ages 45-84 hold from 85 too, and there are none below 45.
    model: int_life_table__participant_multiples
    given:
      - input: ref('int_life_table__tables')
        format: sql
        rows: |
          select *, life_table_id as changes_key, 1 as risks_key, 1 as lags_key, 1 as disease_rates_key
          from (values (1), (2)) as given (life_table_id)
      - input: ref('int_life_table__changes')
        format: sql
        rows: |
          select
            *, true as is_first_copy, 'obesity' as risk_factor, 1 as year, 1 as excess_lost,
            0 as varied_disease_key, 0 as varied_side
          from (values (1, false, 1), (2, true, 2)) as given (changes_key, is_log_linear, starting_excess)
      - input: ref('int_life_table__lags')
        format: sql
        rows: |
          select
            1 as lags_key, true as is_first_copy, 0 as curve_key, 'obesity' as risk_factor, 1 as years,
            cast(0.5 as double) as added_share
      - input: ref('int_life_table__risks')
        format: sql
        rows: |
          select
            *, 1 as risks_key, true as is_first_copy, 45 as band_age, 0 as curve_key, 'obesity' as risk_factor,
            cast(0.5 as double) as rated_prevalence, 3 as relative_risk, 0 as former_excess_risk, 1 as risk_spread
          from (values (1, false), (2, true)) as given (disease_key, wholly_attributable)
      - input: ref('int_life_table__disease_rates')
        format: sql
        rows: select *, 1 as disease_rates_key, true as is_first_copy from (values (0), (45), (85)) as given (band_age)
    expect:
      format: csv
      rows: |
        life_table_id,disease_key,band_age,multiple
        1,1,45,1
        1,1,85,1
        1,2,45,1
        1,2,85,1
        2,1,45,2
        2,1,85,2
        2,2,45,3
        2,2,85,3
