name: rhs
version: 0.7.0
config-version: 2
profile: rhs
require-dbt-version: [">=1.11.0", "<2.0.0"]

test-paths: [tests/dbt]
clean-targets: [target]

flags:
  send_anonymous_usage_stats: false
  use_colors_file: false

on-run-start: "{% do begin_steps(selected_resources) %}"
on-run-end: "{% do end_steps(results) %}"

vars:
  # The models. Each has a folder and a tag of its name in every layer. core serves them all.
  models: &models
    core: {+tags: [core]}
    impact: {+tags: [impact]}
    projection: {+tags: [projection]}
    programmes: {+tags: [programmes]}
    metabolic: {+tags: [metabolic]}
    life_extension: {+tags: [life_extension]}
    illness_cost: {+tags: [illness_cost]}

models:
  rhs:
    +materialized: step
    staging: {+schema: staging, <<: *models, core: &core {+tags: [core], life_table: {+tags: [life_table]}}}
    intermediate: {+schema: intermediate, <<: *models, core: *core}
    marts: {+schema: marts, +materialized: mart, +contract: {enforced: true}, <<: *models}
    bi: {+schema: bi, +materialized: bi_view, +tags: [core]}

seeds:
  rhs:
    +schema: seeds
