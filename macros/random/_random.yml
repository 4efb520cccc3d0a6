version: 2

macros:
  - name: interval_deviation
    description: The standard deviation that a 95% interval implies.
    arguments: [{name: lower_limit, type: string}, {name: upper_limit, type: string}]
  - name: gamma_shape
    description: The shape of the gamma distribution with this mean and standard deviation.
    arguments: [{name: mean, type: string}, {name: deviation, type: string}]
  - name: beta_size
    description: The sum of the two shapes of the beta distribution with this mean and standard deviation.
    arguments: [{name: mean, type: string}, {name: deviation, type: string}]
  - name: fits_beta
    description: True when a beta distribution exists with this mean and interval.
    arguments: [{name: point, type: string}, {name: lower_limit, type: string}, {name: upper_limit, type: string}]
  - name: interval_shift
    description: How far a distribution misses its stated limits, as a share of their width.
    arguments: [{name: distribution, type: string}, {name: point, type: string}, {name: lower_limit, type: string},
      {name: upper_limit, type: string}]
  - name: varied_value
    description: A value in a variation. With no drawn value it is the stated one.
    arguments: [{name: stated, type: string}, {name: origin, type: string}, {name: multiplier, type: string},
      {name: drawn_value, type: string}, {name: lowest, type: string}, {name: highest, type: string}]
  - name: mean_and_interval
    description: The mean and the 95% interval of a measure over draws, as a select list.
    arguments: [{name: measure, type: string}]
  - name: random_digits
    description: 32 random hexadecimal digits that depend only on the given SQL expressions.
    arguments: [{name: parts, type: "list[any]"}]
  - name: uniform
    description: A uniform number strictly between 0 and 1. The digits hold four independent ones, in slots 0 to 3.
    arguments: [{name: digits, type: string}, {name: slot, type: string}]
  - name: standard_normal
    description: A standard normal number, from slots 0 and 1.
    arguments: [{name: digits, type: string}]
  - name: gamma_base
    description: The constant of a gamma number's attempts.
    arguments: [{name: shape, type: string}]
  - name: gamma_root
    description: The cube root of an attempt at a gamma number, over its base.
    arguments: [{name: base, type: string}, {name: normal, type: string}]
  - name: is_gamma_accepted
    description: Whether an attempt at a gamma number stands.
    arguments: [{name: base, type: string}, {name: root, type: string}, {name: normal, type: string},
      {name: lot, type: string}]
  - name: standard_gamma
    description: The gamma number of an accepted attempt, with a scale of 1.
    arguments: [{name: shape, type: string}, {name: base, type: string}, {name: root, type: string},
      {name: lot, type: string}]
  - name: interval_95
    description: The two ends of a 95% interval over draws, as two named columns.
    arguments: [{name: measure, type: string}, {name: lower_name, type: string}, {name: upper_name, type: string}]
