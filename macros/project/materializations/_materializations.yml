version: 2

macros:
  - name: refuse_users_table
    description: Fails when a view has a mart's name, or a table whose columns show that it is a user's own.
    arguments: [{name: node, type: "dict[string, any]"}, {name: relation, type: any}, {name: stored, type: "list[any]"}]
  - name: staged_scenarios
    description: The table of stg_core__scenarios. A materialization cannot use ref.
  - name: header_faults
    description: What is wrong with a seed's header. Columns named note_... are the user's own.
    arguments: [{name: header, type: "list[any]"}, {name: columns, type: "list[any]"}]
  - name: spelling_faults
    description: The cells of a seed that are not spelt as their type requires.
    arguments: [{name: file, type: "dict[string, any]"}, {name: columns, type: "list[any]"}]
  - name: refuse_unclean_seed
    description: Fails the build when a seed has faults, and lists them.
    arguments: [{name: path, type: string}, {name: faults, type: "list[any]"}]
  - name: stored_factors
    description: >-
      Stands between two steps of a factored mart, and names the earlier steps that are stored. The later ones may read
      nothing else.
  - name: reads_own_file
    description: A condition that fails where an old DuckDB could take a view's rows from another file.
  - name: is_view_with
    description: True when the stored relation is a view whose SQL holds the text. That tells ours from a user's own.
    arguments: [{name: relation, type: relation}, {name: text, type: string}]
  - name: version_of
    description: A factored mart's SQL, parted into its stored steps and its formulas, and named by their digest.
    arguments: [{name: node, type: "dict[string, any]"}, {name: sql, type: string}]
  - name: create_version
    description: The SQL that makes a stored version's empty tables, and its view.
    arguments: [{name: version, type: "dict[string, any]"}]
  - name: fill_version
    description: The SQL that stores this build's steps.
    arguments: [{name: version, type: "dict[string, any]"}]
  - name: keep_whole_rows
    description: Moves the rows of the scenarios that are not being built out of a mart's table, and drops it.
    arguments: [{name: relation, type: relation}, {name: scenarios, type: relation}]
  - name: stored_versions
    description: The tables of each of a mart's versions in the result file.
    arguments: [{name: mart, type: string}]
  - name: holds_others
    description: True when a stored version has rows of a scenario that is neither being built nor deleted.
    arguments: [{name: version_name, type: string}, {name: scenarios, type: relation}]
  - name: clear_version
    description: The statements that remove the scenarios being built from a stored version, with what only they shared.
    arguments: [{name: tables, type: "list[any]"}, {name: scenarios, type: relation}]
  - name: drop_version
    description: The statements that remove a stored version.
    arguments: [{name: name, type: string}, {name: tables, type: "list[any]"}]
  - name: check_contract
    description: Fails the build when a mart's SQL does not give the columns and types of its YAML.
    arguments: [{name: sql, type: string}]
  - name: finite_values
    description: A mart's rows. One with an infinite or undefined number fails the build, so that it is never published.
    arguments: [{name: node, type: any}, {name: query, type: string}]
  - name: refuse_taken_name
    description: Fails the build, and says how to rename the user's table or view.
    arguments: [{name: relation, type: relation}, {name: kind, type: string}]
