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
