version: 2

macros:
  - name: computed_once
    description: >-
      Marks a CTE whose expressions are costly. DuckDB would else move them past a join, and work them out for each of
      its rows.
  - {name: default__computed_once, description: computed_once on DuckDB.}
  - name: without_broadcast
    description: Stands after select. It tells Spark to shuffle a joined table, and not to copy it to every worker.
    arguments: [{name: alias, type: string}]
  - {name: default__without_broadcast, description: "Nothing, since DuckDB has no workers."}
  - name: listed
    description: >-
      An aggregate: the different texts in order, with a separator between them. It is empty when there is none.
    arguments: [{name: text, type: string}, {name: separator, type: string}]
  - {name: default__listed, description: listed on DuckDB.}
  - name: hex_number
    description: The whole number that up to 15 hexadecimal digits spell.
    arguments: [{name: digits, type: string}]
  - {name: default__hex_number, description: hex_number on DuckDB.}
  - name: hash_of_rows
    description: An aggregate that hashes a relation's rows, whatever their order, by all but the ignored columns.
    arguments: [{name: relation, type: string}, {name: ignored, type: list}]
  - {name: default__hash_of_rows, description: hash_of_rows on DuckDB.}
  - name: digest
    description: An aggregate that digests texts whatever their order.
    arguments: [{name: text, type: string}]
  - name: json_text
    description: >-
      Columns as a JSON object. Empty ones are left out, so that a new optional column changes no fingerprint.
    arguments: [{name: columns, type: "list[any]"}]
  - {name: default__json_text, description: json_text on DuckDB.}
  - name: json_field
    description: A field of a JSON object, as text. Its name is an SQL expression.
    arguments: [{name: text, type: string}, {name: name, type: string}]
  - {name: default__json_field, description: json_field on DuckDB.}
  - name: text_literal
    description: A text as an SQL literal, whatever characters it holds.
    arguments: [{name: text, type: string}]
  - {name: default__text_literal, description: text_literal on DuckDB.}
  - name: text_literals
    description: Texts as a comma-separated list of SQL literals.
    arguments: [{name: texts, type: "list[any]"}]
  - name: typed_literal
    description: A value, or none, as a literal of the given type.
    arguments: [{name: value, type: any}, {name: data_type, type: string}]
  - name: constant_table
    description: A small table of text constants, from a list of rows.
    arguments: [{name: columns, type: "list[any]"}, {name: rows, type: "list[any]"}]
  - name: whole_numbers
    description: A table of the whole numbers from first to last, in a column of the given name.
    arguments: [{name: name, type: string}, {name: first, type: any}, {name: last, type: any}]
  - name: list_of
    description: A list of the values of some SQL expressions.
    arguments: [{name: values, type: "list[string]"}]
  - {name: default__list_of, description: list_of on DuckDB.}
  - name: list_item
    description: The item at a place in a list, counted from 1.
    arguments: [{name: values, type: string}, {name: place, type: string}]
  - {name: default__list_item, description: list_item on DuckDB.}
  - name: record
    description: A struct, from a mapping of field names to SQL expressions.
    arguments: [{name: fields, type: "dict[string, any]"}]
  - {name: default__record, description: record on DuckDB.}
  - name: explode
    description: One row for each of some SQL expressions.
    arguments: [{name: values, type: "list[any]"}]
  - {name: default__explode, description: explode on DuckDB.}
  - name: explode_numbers
    description: One row for each whole number from first to last, both SQL expressions. First must not exceed last.
    arguments: [{name: first, type: any}, {name: last, type: any}]
  - {name: default__explode_numbers, description: explode_numbers on DuckDB.}
  - name: stack_rows
    description: >-
      Turns columns into rows. Each entry of rows is a mapping from the new columns' names to SQL expressions.
    arguments: [{name: relation, type: relation}, {name: keys, type: "list[any]"}, {name: rows, type: "list[any]"}]
  - name: seed_text
    description: A seed file's header, and a query of its cells as text with each row's `seed_line`.
    arguments: [{name: node, type: "dict[string, any]"}]
  - {name: default__seed_text, description: seed_text on DuckDB.}
  - name: file_literal
    description: A file's path as an SQL literal in which brackets and stars are no pattern.
    arguments: [{name: path, type: string}]
  - name: matches
    description: True when the whole of a text matches a regular expression.
    arguments: [{name: text, type: string}, {name: pattern, type: string}]
  - {name: default__matches, description: matches on DuckDB.}
  - name: replaced
    description: A text with every match of a regular expression replaced.
    arguments: [{name: text, type: string}, {name: pattern, type: string}, {name: replacement, type: string}]
  - {name: default__replaced, description: replaced on DuckDB.}
  - name: replace_table
    description: Creates or replaces a table from a query.
    arguments: [{name: relation, type: relation}, {name: query, type: string}]
  - {name: default__replace_table, description: replace_table on DuckDB.}
  - name: reorder_joins
    description: >-
      Lets the engine choose the order of joins, or has it keep the written one, in which only the right side of each is
      held in memory.
    arguments: [{name: is_allowed, type: string}]
  - {name: default__reorder_joins, description: reorder_joins on DuckDB.}
  - name: run_together
    description: Runs a list of statements, in one transaction where the engine has them.
    arguments: [{name: statements, type: "list[string]"}]
  - {name: default__run_together, description: run_together on DuckDB.}
  - name: clear_scenarios
    description: The statements that delete a mart's rows for the scenarios being built and for those no longer in the seeds.
    arguments: [{name: relation, type: relation}, {name: scenarios, type: string}]
  - {name: default__clear_scenarios, description: clear_scenarios on DuckDB.}
  - name: create_mart
    description: The statements that create an empty mart with its contract's columns.
    arguments: [{name: relation, type: relation}, {name: node, type: any}, {name: by_scenario, type: bool}]
  - {name: default__create_mart, description: create_mart on DuckDB.}
  - name: store_descriptions
    description: The statements that store a node's descriptions in the database, where BI tools read them.
    arguments: [{name: relation, type: relation}, {name: node, type: "dict[string, any]"}]
  - {name: default__store_descriptions, description: store_descriptions on DuckDB.}
  - name: contracted_values
    description: >-
      A mart's columns as they are inserted. Where the engine has no not-null constraint, an empty value fails here.
    arguments: [{name: columns, type: any}]
  - {name: default__contracted_values, description: contracted_values on DuckDB.}
  - name: update_scenarios
    description: Sets one column in the rows of the given scenarios.
    arguments: [{name: relation, type: any}, {name: scenarios, type: any}, {name: column, type: any},
      {name: value, type: string}]
  - {name: default__update_scenarios, description: update_scenarios on DuckDB.}
  - name: user_path
    description: >-
      The full path of a file that a seed names: in the workspace, or with package: in this project.
    arguments: [{name: name, type: string}]
  - name: file_stamp
    description: A file's size and time of change as one text, or none when there is no such file.
    arguments: [{name: path, type: string}]
  - {name: default__file_stamp, description: file_stamp on DuckDB.}
  - name: first_lines
    description: The first lines of a text file. They may be people's data, so no message may show them.
    arguments: [{name: path, type: string}, {name: encoding, type: string}]
  - {name: default__first_lines, description: first_lines on DuckDB.}
  - name: csv_relation
    description: A CSV file as a relation of text columns named c0, c1 and so on.
    arguments: [{name: path, type: string}, {name: encoding, type: string}, {name: delimiter, type: string},
      {name: width, type: string}, {name: skipped_lines, type: string}]
  - {name: default__csv_relation, description: csv_relation on DuckDB.}
  - name: broken_lines
    description: A query of the file and line of each row that csv_relation has set aside in this connection.
  - {name: default__broken_lines, description: broken_lines on DuckDB.}
  - name: parquet_relation
    description: A Parquet file as a relation, with its `columns`.
    arguments: [{name: path, type: string}]
  - {name: default__parquet_relation, description: parquet_relation on DuckDB.}
  - name: identifier
    description: A column's name as an SQL identifier, whatever characters it holds.
    arguments: [{name: name, type: string}]
  - {name: default__identifier, description: identifier on DuckDB.}
  - name: file_row_number
    description: The number of a row in the order of its file.
  - {name: default__file_row_number, description: file_row_number on DuckDB.}
  - name: explode_list
    description: One row for each item of a list.
    arguments: [{name: values, type: string}]
  - {name: default__explode_list, description: explode_list on DuckDB.}
  - name: failure
    description: An expression that fails the query with a message.
    arguments: [{name: text, type: string}]
  - {name: default__failure, description: failure on DuckDB.}
