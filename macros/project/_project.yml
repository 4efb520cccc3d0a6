version: 2

macros:
  - name: model_version
    description: The release of the model, stored with each result.
  - name: core_model
    description: The nodes that serve every model.
  - name: build_after
    description: Makes dbt build a model after others that its SQL does not read, such as tables of faults.
    arguments: [{name: names, type: "list[any]"}]
  - name: scenario_options
    description: The columns of scenarios.csv that a var of the same name overrides for one build.
  - name: request
    description: >-
      What this build is asked for: `scenarios` (none means all), `options` and `code_checksum`.
  - name: check_vars
    description: Fails on a var that the project does not know, which dbt would pass over in silence.
  - name: check_scenario_names
    description: Fails when the build names a scenario that the seeds lack, and lists those they hold.
    arguments: [{name: relation, type: relation}]
  - name: option_literal
    description: A var's value as an SQL literal, checked by the rules of the column that it overrides.
    arguments: [{name: column, type: "dict[string, any]"}, {name: value, type: any}]
  - name: generate_schema_name
    description: Uses the configured schema as it stands, so that marts lie in `marts`.
    arguments: [{name: custom_schema_name, type: string}, {name: node, type: "dict[string, any]"}]
  - name: generate_database_name
    description: On DuckDB, puts staging and intermediate tables in the attached database `work`.
    arguments: [{name: custom_database_name, type: string}, {name: node, type: "dict[string, any]"}]
  - name: selected_scenarios
    description: The scenarios of one model that this build selects, before their inputs are checked.
    arguments: [{name: model_name, type: string}]
  - name: run_scenarios
    description: A model's selected scenarios, and each of them with each of its scenario analyses.
    arguments: [{name: model_name, type: string}]
  - name: checked_scenarios
    description: The selected scenarios of one model, once every check has passed. Every mart starts here.
    arguments: [{name: model_name, type: string}]
  - name: rows_to_summarise
    description: The rows of a mart that another, which summarises it, has to build from.
    arguments: [{name: mart, type: string}, {name: columns, type: string}, {name: summed, type: string}]
  - name: optional_tags
    description: The tag of each optional analysis, with the condition on which a scenario asks for it.
  - name: unasked_tags
    description: The tags of the analyses that no selected scenario asks for. The CLI leaves their models out.
  - name: is_stale
    description: True when a stored build's inputs or model version are no longer the current ones.
    arguments: [{name: builds, type: string}, {name: fingerprints, type: string}]
  - name: mark_unfinished
    description: >-
      Marks the selected scenarios stale until their build ends, in case plain dbt is stopped between two marts.
    arguments: [{name: scenarios, type: string}]
  - name: is_plain_dbt
    description: True while dbt seeds, runs, builds or tests with no rhs command behind it.
  - name: results_database
    description: The database of the marts. Spark has none.
  - name: stored_steps
    description: >-
      The rows of meta.steps by node: its state (running, done or failed), its file's checksum, and the request that it
      was built for. The node `rhs run` says that rhs wrote the file last.
  - name: store_steps
    description: Replaces meta.steps.
    arguments: [{name: steps, type: "dict[string, any]"}]
  - name: begin_steps
    description: Refuses a command that would spoil the results, or else records its nodes as running.
    arguments: [{name: selected_ids, type: "list[any]"}]
  - name: end_steps
    description: Records which of the running nodes are done, and which failed or were skipped.
    arguments: [{name: results, type: "list[any]"}]
  - name: retried_steps
    description: The nodes that dbt retry runs.
    arguments: [{name: stored, type: "dict[string, any]"}]
  - name: steps_that_hold
    description: The steps that are done, less all that follow a changed file, other vars or a selected node.
    arguments: [{name: stored, type: "dict[string, any]"}, {name: selected, type: "list[any]"},
      {name: asked, type: string}]
  - name: refuse_missing_parents
    description: Fails when a selected node reads one that is neither selected nor done.
    arguments: [{name: selected, type: "list[any]"}, {name: steps, type: "dict[string, any]"}]
  - name: refuse_unfinished_scenarios
    description: Fails when a build would record a scenario as built without a model that it needs.
  - name: refuse
    description: Fails before any node has run.
    arguments: [{name: reason, type: string}]
  - name: targeted_models
    description: The models with a population and targets, each with what its macro declares of them.
  - name: targeted_scenarios
    description: Their scenarios, by default the selected ones, with longest_horizon, follows_people and has_plans.
    arguments: [{name: condition, type: string}]
  - name: has_joint_effect
    description: True for a row of targeted_scenarios whose joint effect is worked out.
    arguments: [{name: scenarios, type: string}]
  - name: followed_scenarios
    description: Those of them that the life table runs.
    arguments: [{name: condition, type: string}]
  - name: bi_rows
    description: The rows that the built models give to a view of the schema bi. The columns have their types.
    arguments: [{name: view, type: string}, {name: columns, type: any}]
  - name: are_stored
    description: True when the result file has all these marts.
    arguments: [{name: marts, type: any}]
  - name: bi_group_columns
    description: The columns that every fact of the schema bi is divided by, with their types.
  - name: undivided
    description: A mart that has no area, sex or age group, with those columns added.
    arguments: [{name: mart, type: string}]
  - name: money_by_kind
    description: A row for each kind of amount, where that kind's condition holds.
    arguments: [{name: rows, type: string}, {name: conditions, type: any}]
  - name: bi_money_rows
    description: Every amount of money in the schema bi, with lost production still among them.
  - name: bi_key
    description: A key of the schema bi. An empty value becomes the member that stands for all.
    arguments: [{name: value, type: string}]
  - name: programme_key
    description: The key of a plan's programme in the schema bi.
  - name: bi_group_keys
    description: The keys and years that every fact of the schema bi has.
  - name: core_bi
    description: The rows that every model shares in the views of the schema bi.
