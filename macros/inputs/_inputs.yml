version: 2

macros:
  - name: all_seeds
    description: Every seed's name, or none while dbt parses.
  - name: declaration
    description: >-
      A seed's YAML entry: `meta`, and `columns` by name, each with its `data_type` and `rules`.
    arguments: [{name: seed_name, type: string}]
  - name: fault
    description: >-
      The select list of a fault: the seed, line and column to mend, and a message joined from SQL expressions.
    arguments: [{name: seed_name, type: string}, {name: line, type: string}, {name: column_name, type: string},
      {name: parts, type: "list[any]"}]
  - name: joined_text
    description: SQL expressions joined into one text.
    arguments: [{name: parts, type: "list[any]"}]
  - name: message
    description: A message as a list of SQL expressions. Each `{name}` in the template stands for that column.
    arguments: [{name: template, type: string}]
  - name: stop_on_faults
    description: Stops `dbt run`, which skips the tests, when a table of faults holds any.
  - name: ownership
    description: Who owns a seed's rows, and which of its columns are their keys and their values.
    arguments: [{name: seed_name, type: string}, {name: models, type: "dict[string, any]"}]
  - name: inherited_rows
    description: >-
      A parameter seed as each set sees it: its own rows, and for every other key the nearest ancestor's.
    arguments: [{name: seed_name, type: string}]
  - name: missing_parameter_sets
    description: The faults of a model's scenarios that name no parameter set.
    arguments: [{name: model_name, type: string}]
  - name: applies_to
    description: True when a row's columns are empty, which means all, or equal those of the cell.
    arguments: [{name: row_alias, type: string}, {name: cell_alias, type: string}, {name: columns, type: "list[any]"}]
  - name: specificity
    description: How many of a row's columns are filled in. The more specific row wins.
    arguments: [{name: row_alias, type: string}, {name: columns, type: "list[any]"}]
  - name: with_price_factor
    description: >-
      Adds `price_factor` and `result_price_year` to rows that have a scenario_id, a currency and a price_year.
    arguments: [{name: costs, type: string}]
  - name: price_faults
    description: >-
      The faults of rows from with_price_factor: a missing index, or currencies or price years that would be added
      together.
    arguments: [{name: costs, type: string}, {name: seed_name, type: string}]
  - name: seed_rules
    description: >-
      The rules in a seed's YAML entry, each as its seed, column, kind, argument and what to say of a cell that breaks
      it.
    arguments: [{name: seed_name, type: string}]
  - name: seed_faults
    description: The cells of some seeds that break their rules. Great Expectations reads the same YAML entries.
    arguments: [{name: seed_names, type: "list[any]"}]
  - name: warning
    description: >-
      The select list of a warning: something valid that a reader of the result must know. The two templates are those
      of the macro message.
    arguments: [{name: name, type: string}, {name: seed_name, type: string}, {name: line, type: string},
      {name: affected, type: string}, {name: english, type: string}, {name: swedish, type: string}]
  - name: log_warnings
    description: Prints the selected scenarios' rows of a mart of warnings, for users of plain dbt.
    arguments: [{name: relation, type: string}]
