version: 2

seeds:
  - name: programmes
    description: The catalogue of programmes, with what each does for one participant and what it costs.
    config:
      meta:
        key: [programme]
        owned_by: programme
        # A report says that a region's own costs should replace those of these.
        shipped: [
          smoking_advice, smoking_counselling, varenicline, cytisine, nicotine_replacement, activity_on_prescription,
          alcohol_advice, weight_management, semaglutide, bariatric_surgery
        ]
    columns:
      - {name: programme, data_type: string, description: Name that plans use., config: {meta: {kind: id}}}
      - {name: label, data_type: string, description: English name.}
      - name: label_sv
        data_type: string
        description: Swedish name. The English one serves when it is empty.
        config: {meta: {optional: true}}
      - &risk_factor
        name: risk_factor
        data_type: string
        description: The risk factor.
        config: {meta: {references: risk_factors.risk_factor}}
      - name: first_age
        data_type: integer
        description: The youngest participants' age, at the end of the year before they take part.
        config: {meta: {default: 18, min: 0, max: 109}}
      - {name: last_age, data_type: integer, description: The oldest participants' age., config: {meta: {default: 84, min: 0, max: 120}}}
      - name: effect_type
        data_type: string
        description: >-
          With share, some participants leave the risk factor, as smokers who quit do. With amount, everybody's level
          falls, such as their BMI.
        config: {meta: {values: [share, amount]}}
      - name: effect
        data_type: double
        description: >-
          The effect in the first year, over that of the comparator: the extra fraction who succeed, or the fall in the
          unit of exposure_levels.csv.
        config: {meta: {kind: fraction, min: 0, hint: Write a fall of 2 units as 2.}}
      - name: lower_limit
        data_type: double
        description: The lower end of the effect's 95% interval. It may be negative.
        config: {meta: {optional: true, kind: fraction}}
      - {name: upper_limit, data_type: double, description: Its upper end., config: {meta: {optional: true, kind: fraction}}}
      - name: starting_level
        data_type: double
        description: For an amount, the participants' level before they take part. Empty means the exposed level.
        config: {meta: {optional: true}}
      - name: persistence
        data_type: string
        description: The curve that says how much of the effect is left in later years. With lasting, all of it is.
        config: {meta: {references: persistence_curves.persistence}}
      - name: utility_gain
        data_type: double
        description: >-
          Quality of life that comes directly from the change, and fades with it: for one who succeeds, or with an
          amount for every participant. 1 is full health.
        config: {meta: {optional: true, kind: fraction, min: -1, max: 1}}
      - name: alternatives
        data_type: string
        description: Programmes with the same name here are for the same people, who take one of them.
        config: {meta: {optional: true, kind: id}}
      - name: cost_per_participant
        data_type: double
        description: The whole cost of one participant, over that of the comparator. Empty means not known.
        config: {meta: {optional: true, kind: amount, min: 0}}
      - name: payer
        data_type: string
        description: Who pays it. Medical is the region, and other is a funder who is none of the payers that save.
        config: {meta: {default: medical, values: [medical, municipal, sickness_insurance, other]}}
      - {name: currency, data_type: string, description: "The cost's ISO code, such as SEK.", config: {meta: {optional: true, kind: currency}}}
      - name: price_year
        data_type: integer
        description: The year whose prices the cost is in.
        config: {meta: {optional: true, min: 1900, max: 2200}}
      - {name: comparator, data_type: string, description: What the effect is measured against., config: &optional {meta: {optional: true}}}
      - {name: comparator_sv, data_type: string, description: The same in Swedish., config: *optional}
      - name: assumed_effect
        data_type: string
        description: What is assumed about the effect, as a clause. It is shown wherever the result is.
        config: *optional
      - {name: assumed_effect_sv, data_type: string, description: The same in Swedish., config: *optional}
      - name: assumed_cost
        data_type: string
        description: What is assumed about the cost. It is shown likewise, unless a plan has its own cost.
        config: *optional
      - {name: assumed_cost_sv, data_type: string, description: The same in Swedish., config: *optional}
      - &source
        name: source_id
        data_type: string
        description: Where the row comes from.
        config: {meta: {optional: true, references: sources.source_id}}
      - &note {name: note, data_type: string, description: Free text., config: {meta: {optional: true, is_label: true}}}

  - name: persistence_curves
    description: >-
      How much of a programme's effect is left in each year. A curve runs in straight lines through its rows, and is
      flat before the first and after the last.
    config: {meta: {key: [persistence, years], series: [persistence], owned_by: persistence}}
    columns:
      - {name: persistence, data_type: string, description: The curve's name., config: {meta: {kind: id}}}
      - name: years
        data_type: integer
        description: The year, where 1 is the year of taking part.
        config: {meta: {min: 1, max: 120}}
      - name: share
        data_type: double
        description: The fraction of the effect that is left.
        config: {meta: {kind: fraction, min: 0, max: 1, hint: Write 70 per cent as 0.7.}}
      - *source
      - *note

  - name: exposure_levels
    description: What a plan needs to know of a risk factor, beyond its prevalence and relative risks.
    config: {meta: {key: [parameter_set, risk_factor], owned_by: parameter_set}}
    columns:
      - name: parameter_set
        data_type: string
        description: The set that the row belongs to.
        config: {meta: {references: parameter_sets.parameter_set}}
      - *risk_factor
      - {name: unit, data_type: string, description: "What the levels are measured in, such as BMI.", config: *optional}
      - name: exposed_level
        data_type: double
        description: The mean level of those who have the risk factor. An effect that is an amount needs both levels.
        config: *optional
      - {name: unexposed_level, data_type: double, description: The mean level of the others. It must be lower., config: *optional}
      - name: leaving_rate
        data_type: double
        description: The rate per year at which people leave the risk factor unaided. Only a share uses it.
        config: {meta: {default: 0, kind: fraction, min: 0, max: 1, hint: Write 4.5 per cent a year as 0.045.}}
      - *source
      - *note
