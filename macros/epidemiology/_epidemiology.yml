version: 2

macros:
  - name: new_cases
    description: The new cases in a year.
    arguments: [{name: persons, type: string}, {name: incidence_rate, type: string}]
  - name: cases_avoided
    description: The cases that a reduction in prevalence prevents.
    arguments: [{name: baseline_cases, type: string}, {name: impact_fraction, type: string}]
  - name: qalys_gained
    description: The QALYs that avoided cases give.
    arguments: [{name: cases, type: string}, {name: qaly_weight, type: string}]
  - name: dalys_averted
    description: The DALYs that avoided cases avert.
    arguments: [{name: cases, type: string}, {name: daly_weight, type: string}]
  - name: share_below_age
    description: The share of an age group's years that lie below an age. With no age it is 1.
    arguments: [{name: age, type: string}, {name: first_age, type: string}, {name: last_age, type: string}]
  - name: prevalence_fall
    description: How far a target lies below today's prevalence, as a fraction of the group.
    arguments: [{name: fixed_fall, type: string}, {name: proportional_share, type: string},
      {name: prevalence, type: string}]
  - name: fixed_fall
    description: The part of a target's reduction that does not depend on today's prevalence.
    arguments: [{name: change_type, type: string}, {name: value, type: string}]
  - name: proportional_share
    description: The part of a target's reduction that does, as a share of that prevalence.
    arguments: [{name: change_type, type: string}, {name: value, type: string}]
  - name: interpolate
    description: The value at x on the straight line between two points, held flat outside them.
    arguments: [{name: x, type: string}, {name: from_x, type: string}, {name: from_y, type: string},
      {name: to_x, type: string}, {name: to_y, type: string}]
  - name: lagged_reduction
    description: >-
      An aggregate: the part of the earlier years' reductions that has come to act, over rows of lag weights.
    arguments: [{name: fall, type: string}, {name: added_share, type: string}]
  - name: varied_reduction
    description: The reduction that the targets give when today's prevalence is another than the stated one.
    arguments: [{name: reduction, type: string}, {name: proportional_share, type: string},
      {name: prevalence, type: string}, {name: stated_prevalence, type: string}]
  - name: possible_reduction
    description: A reduction, held so that the prevalence after it lies from 0 to 1.
    arguments: [{name: fall, type: string}, {name: prevalence, type: string}]
  - name: impact_fraction
    description: >-
      The share of today's cases that a reduction in prevalence prevents. For a wholly attributable disease it is 0 when
      nobody is exposed.
    arguments: [{name: prevalence, type: string}, {name: fall, type: string}, {name: relative_risk, type: string},
      {name: wholly_attributable, type: string}, {name: former_excess, type: string}]
  - name: lagged_relative_risk
    description: >-
      The relative risk in a given year. With the linear lag, the excess risk grows evenly to its full size in year 10.
    arguments: [{name: relative_risk, type: string}, {name: risk_lag, type: string}, {name: year, type: string}]
  - name: joint_fraction
    description: >-
      An aggregate: the fraction that independent risk factors prevent together.
    arguments: [{name: fraction, type: string}]
  - name: hazard_to_probability
    description: The probability of at least one event in a year with this hazard.
    arguments: [{name: hazard, type: string}]
  - name: survival
    description: The chance of surviving a window's years, when each year's hazard of death is multiplied by a ratio.
    arguments: [{name: death_probability, type: string}, {name: hazard_ratio, type: string},
      {name: window, type: string}]
  - name: per_100k
    description: An amount for every 100,000 people.
    arguments: [{name: amount, type: string}, {name: persons, type: string}]
  - name: is_on_segment
    description: True when a year lies on a straight line of a group's path.
    arguments: [{name: year, type: string}, {name: segments, type: string}]
  - name: scale_limit
    description: The highest or the lowest factor by which a reduction can be multiplied.
    arguments: [{name: side, type: string}, {name: prevalence, type: string}, {name: fall, type: string}]
  - name: turns_back
    description: True for a straight line of a target's path on which an earlier change fades.
    arguments: [{name: from_fall, type: string}, {name: to_fall, type: string}]
  - name: former_excess_risk
    description: What the formerly exposed add to the mean relative risk.
    arguments: [{name: former_prevalence, type: string}, {name: former_relative_risk, type: string}]
  - name: mean_risk
    description: The mean relative risk of the people whose disease rates these are.
    arguments: [{name: prevalence, type: string}, {name: relative_risk, type: string},
      {name: former_excess, type: string}]
  - name: still_exposed
    description: The share of people who have not left a risk factor unaided.
    arguments: [{name: leaving_rate, type: string}, {name: year, type: string}]
  - name: share_who_left
    description: The chance that a person has left the risk factor, unaided or through a programme.
    arguments: [{name: still_exposed, type: string}, {name: persistence, type: string}]
  - name: as_excess
    description: A difference in level, as a multiple of that between the exposed and the unexposed.
    arguments: [{name: amount, type: string}, {name: level_gap, type: string}]
  - name: direct_utility
    description: The quality of life that comes directly from a change, in one year.
    arguments: [{name: utility_gain, type: string}, {name: persistence, type: string},
      {name: still_exposed, type: string}]
  - name: personal_multiple
    description: One person's incidence over the population's.
    arguments: [{name: excess, type: string}, {name: is_log_linear, type: string}, {name: prevalence, type: string},
      {name: relative_risk, type: string}, {name: wholly_attributable, type: string},
      {name: former_excess, type: string}]
  - name: risk_spread
    description: The factor between a relative risk and each of its limits.
    arguments: [{name: lower_limit, type: string}, {name: upper_limit, type: string}]
