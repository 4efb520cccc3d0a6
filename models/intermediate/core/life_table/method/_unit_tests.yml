version: 2

# Each case is worked by hand in its description. dbt compares numbers exactly, so the figures are halves and quarters.
# A rate of ln(2) halves a group in a year.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: the_well_fall_ill_and_the_ill_recover_or_die
    description: >-
      One cohort aged 50, for one year.
      Disease 1 starts with nobody ill, and half fall ill. The mean prevalence is 1/4, so 3/4 are at risk.
      Disease 2 starts with half ill, and half of them recover. That leaves 1/4, and a mean of 3/8.
      Disease 3 starts with half ill. The trend halves its case fatality to ln(2), so half of them die. That leaves 1/4
      ill among 3/4 alive, and a mean of (1/2 + 1/4) / (1 + 3/4). Half of the deaths are the disease's own.
    model: int_life_table__chronic_years
    given:
      - input: ref('int_life_table__cohorts')
        format: sql
        rows: select 1 as life_table_id, 1 as disease_rates_key, 50 as start_age, 1 as last_year
      - input: ref('int_life_table__disease_rates')
        format: sql
        rows: |
          select
            *, 1 as disease_rates_key, true as is_first_copy, true as is_chronic, 45 as band_age, 0.5 as death_share,
            -0.5 as annual_change, 9 as trend_years
          from (values
            (1, cast(0 as double), ln(2), 0, 0),
            (2, 0.5, 0, ln(2), 0),
            (3, 0.5, 0, 0, 2 * ln(2))
          ) as given (disease_key, prevalence, incidence, remission, case_fatality)
          cross join (values (50), (51)) as ages (age)
      - input: ref('int_life_table__multiples')
        format: sql
        rows: select 1 as life_table_id, 1 as disease_key, 45 as band_age, 1 as year, 1 as multiple
    expect:
      format: sql
      rows: |
        select *, 1 as life_table_id, 50 as start_age, 1 as year from (values
          (1, 0.5, 0.25, ln(2) * 0.75, 0),
          (2, 0.25, 0.375, 0, 0),
          (3, 1 / 3, 3 / 7, 0, -0.5 * ln(0.75))
        ) as expected (disease_key, prevalence, case_years, new_cases, death_rate)

  - name: incidence_follows_the_age_and_the_multiple
    description: >-
      Nobody is ill at 50. At 51 the incidence is ln(2), and half fall ill. From 52 it is twice that.
      The multiple halves it again in year 2, so half of the rest fall ill. In year 3 the multiple is 0, and nobody does.
    model: int_life_table__chronic_years
    given:
      - input: ref('int_life_table__cohorts')
        format: sql
        rows: select 1 as life_table_id, 1 as disease_rates_key, 50 as start_age, 3 as last_year
      - input: ref('int_life_table__disease_rates')
        format: sql
        rows: |
          select
            *, 1 as disease_rates_key, true as is_first_copy, true as is_chronic, 1 as disease_key, 45 as band_age,
            cast(0 as double) as prevalence, 0 as remission, 0 as case_fatality, 1 as death_share,
            0 as annual_change, 0 as trend_years
          from (values (50, ln(2)), (51, ln(2)), (52, 2 * ln(2)), (53, 2 * ln(2))) as given (age, incidence)
      - input: ref('int_life_table__multiples')
        format: sql
        rows: |
          select *, 1 as life_table_id, 1 as disease_key, 45 as band_age
          from (values (2, 0.5), (3, 0)) as given (year, multiple)
    expect:
      format: csv
      rows: |
        year,prevalence,case_years
        1,0.5,0.25
        2,0.75,0.625
        3,0.75,0.75

  - name: the_multiple_lowers_an_events_cases_and_deaths
    description: >-
      A cohort aged 63 has 1/4 of a case and 1/8 of a death per person-year until it turns 65, and then twice as many.
      The multiple is 1/2 for the ages 45 to 64, and there is none for those above.
      The trend halves the deaths in year 1, and then stops.
    model: int_life_table__event_years
    given:
      - input: ref('int_life_table__cohorts')
        format: sql
        rows: select 1 as life_table_id, 1 as disease_rates_key, 1 as event_rates_key, 63 as start_age, 2 as last_year
      - input: ref('int_life_table__disease_rates')
        format: sql
        rows: |
          select
            *, 1 as disease_rates_key, true as is_first_copy, false as is_chronic, 1 as disease_key, -0.5 as annual_change,
            1 as trend_years
          from (values (64, 45, 0.125), (65, 65, 0.25)) as given (age, band_age, death_rate)
      - input: ref('int_life_table__event_rates')
        format: sql
        rows: |
          select *, 1 as event_rates_key, true as is_first_copy, 1 as disease_key
          from (values (45, 0.25), (65, 0.5)) as given (band_age, incidence)
      - input: ref('int_life_table__multiples')
        format: sql
        rows: |
          select *, 1 as life_table_id, 1 as disease_key, 45 as band_age, cast(0.5 as double) as multiple
          from (values (1), (2)) as given (year)
    expect:
      format: csv
      rows: |
        year,new_cases,case_years,death_rate
        1,0.125,0.125,0.03125
        2,0.5,0.5,0.125

  - name: the_diseases_add_up
    description: >-
      Half of a cohort have a chronic disease with a disability weight of 1/4, and a quarter have an event with a weight
      of 1/2. Each takes 1/8 of a person-year's quality. A case-year costs 100 and 1,000, which makes 50 + 250.
    model: int_life_table__burdens
    given:
      - input: ref('int_life_table__tables')
        format: sql
        rows: select 1 as life_table_id, 1 as disease_rates_key, false as is_by_disease
      - input: ref('int_life_table__chronic_years')
        format: sql
        rows: |
          select
            1 as life_table_id, 50 as start_age, 1 as year, 1 as disease_key, 0.5 as prevalence,
            cast(0.5 as double) as case_years, 0.125 as new_cases, 0.0625 as death_rate
      - input: ref('int_life_table__event_years')
        format: sql
        rows: |
          select
            1 as life_table_id, 50 as start_age, 1 as year, 2 as disease_key, null as prevalence,
            cast(0.25 as double) as case_years, 0.25 as new_cases, 0.125 as death_rate
      - input: ref('int_life_table__disease_rates')
        format: sql
        rows: |
          select
            *, 1 as disease_rates_key, true as is_first_copy, 51 as age,
            0 as municipal_cost, 0 as sickness_insurance_cost, 0 as production_cost
          from (values (1, 0.25, 100), (2, 0.5, 1000)) as given (disease_key, daly_weight, medical_cost)
    expect:
      format: csv
      rows: |
        case_years,new_cases,death_rate,disability,medical_cost
        0.75,0.375,0.1875,0.25,300

  - name: fewer_deaths_from_the_diseases_leave_more_survivors
    description: >-
      Life table 1 is the population's. Its death rate doubles with age and halves with time, and stays at ln(2).
      Half die in each year, all from the diseases, so a person lives 3/4 of year 1 and 3/8 of year 2.
      The utility is 1/2 in year 1, and 1/4 from year 2.
      In life table 2 the diseases kill nobody in year 1 and take 1/4 less from the utility, which gives a whole year at
      3/4. Year 2 is as for the population, with twice as many alive.
    model: int_life_table__years
    given:
      - input: ref('int_life_table__tables')
        format: sql
        rows: select *, 1 as population_table_id, 1 as population_rates_key from (values (1), (2)) as given (life_table_id)
      - input: ref('int_life_table__population_rates')
        format: sql
        rows: |
          select *, 1 as population_rates_key, true as is_first_copy, -0.5 as annual_change, 2 as trend_years
          from (values (51, 2 * ln(2), 0.5), (52, 4 * ln(2), 0.25)) as given (age, death_rate, utility)
      - input: ref('int_life_table__burdens')
        format: sql
        rows: |
          select
            *, 50 as start_age, 0 as new_cases, 0 as medical_cost, 0 as municipal_cost, 0 as sickness_insurance_cost,
            0 as production_cost
          from (values
            (1, 1, ln(2), 0.25, 0.5),
            (1, 2, ln(2), 0.25, 0.5),
            (2, 1, 0, 0, 0),
            (2, 2, ln(2), 0.25, 0.5)
          ) as given (life_table_id, year, death_rate, disability, case_years)
    expect:
      format: csv
      rows: |
        life_table_id,year,survivors,deaths,person_years,qalys,case_years
        1,1,0.5,0.5,0.75,0.375,0.375
        1,2,0.25,0.25,0.375,0.09375,0.1875
        2,1,1,0,1,0.75,0
        2,2,0.5,0.5,0.75,0.1875,0.375
