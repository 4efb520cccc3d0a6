version: 2

macros:
  - name: refuse_users_table
    description: Fails when a table that has a mart's name is a user's own, which its columns show.
    arguments: [{name: node, type: "dict[string, any]"}, {name: stored, type: "list[any]"}]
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
  - name: is_factored
    description: True when the stored relation is a view that factored_mart made.
    arguments: [{name: relation, type: relation}]
  - name: edition_of
    description: A factored mart's SQL, parted into its stored steps and its formulas, and named by their digest.
    arguments: [{name: node, type: "dict[string, any]"}, {name: sql, type: string}]
  - name: store_edition
    description: The statements that store this build's steps, and make the edition's view.
    arguments: [{name: node, type: "dict[string, any]"}, {name: edition, type: "dict[string, any]"}]
  - name: keep_whole_rows
    description: Moves the rows of the scenarios that are not being built out of a mart's table, and drops it.
    arguments: [{name: relation, type: relation}, {name: scenarios, type: relation}]
  - name: clear_editions
    description: >-
      Removes the scenarios being built, and what only they shared, from every edition of a mart. Drops the other
      editions that are then empty, and returns the names of those that are not.
    arguments: [{name: mart, type: string}, {name: present, type: string}, {name: scenarios, type: relation}]
