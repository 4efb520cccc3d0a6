version: 2

macros:
  - name: seeds_by_model
    description: The seeds that each model reads. Those under `core` serve every model.
  - name: all_seeds
    description: >-
      Every seed's name, or none while dbt parses. It also makes the calling model depend on them
      all.
  - name: declaration
    description: >-
      A seed's YAML entry: `meta`, and `columns` by name, each with its `data_type` and `rules`.
    arguments:
      - {name: seed_name, type: string}
  - name: fault
    description: >-
      The select list of a fault: the seed, line and column to mend, and a message joined from SQL
      expressions.
    arguments:
      - {name: seed_name, type: string}
      - {name: line, type: string}
      - {name: column_name, type: string}
      - {name: parts, type: "list[any]"}
  - name: message
    description: >-
      A message as a list of SQL expressions. Each `{name}` in the template stands for that column.
    arguments:
      - {name: template, type: string}
  - name: report_faults
    description: >-
      The body of a test on a table of faults. It prints them, since dbt shows only their number.
    arguments:
      - {name: relation, type: relation}
  - name: stop_on_faults
    description: Stops `dbt run`, which skips the tests, when a table of faults holds any.
    arguments:
      - {name: relations, type: "list[any]"}
  - name: inherited_rows
    description: >-
      A parameter seed as each set sees it: its own rows, and for every other key the nearest
      ancestor's.
    arguments:
      - {name: seed_name, type: string}
  - name: applies_to
    description: True when a row's columns are empty, which means all, or equal those of the cell.
    arguments:
      - {name: row_alias, type: string}
      - {name: cell_alias, type: string}
      - {name: columns, type: "list[any]"}
  - name: specificity
    description: How many of a row's columns are filled in. The more specific row wins.
    arguments:
      - {name: row_alias, type: string}
      - {name: columns, type: "list[any]"}
  - name: owned_input_rows
    description: >-
      Every input row that can affect a result, with the scenario, population, parameter set or
      model that owns it.
  - name: input_owners
    description: >-
      The owners of each scenario's inputs. Depth counts the steps from its parameter set to an
      ancestor.
    arguments:
      - {name: scenarios, type: string}
  - name: is_stale
    description: True when a stored build's inputs or model version are no longer the current ones.
    arguments:
      - {name: builds, type: string}
      - {name: fingerprints, type: string}
  - name: column_rules
    description: >-
      The rules of one column, as pairs of an SQL condition that breaks the rule and what to say
      then.
    arguments:
      - {name: column, type: "dict[string, any]"}
  - name: seed_faults
    description: >-
      The rows of a seed that break the rules in its YAML entry. Great Expectations reads the same
      entry.
    arguments:
      - {name: seed_name, type: string}
  - name: joined_text
    description: SQL expressions joined into one text.
    arguments:
      - {name: parts, type: "list[any]"}
  - name: warning
    description: >-
      The select list of a warning: something valid that a reader of the result must know. The two
      templates are those of the macro message.
    arguments:
      - {name: name, type: string}
      - {name: seed_name, type: string}
      - {name: line, type: string}
      - {name: affected, type: string}
      - {name: english, type: string}
      - {name: swedish, type: string}
  - name: log_warnings
    description: Prints the selected scenarios' rows of a mart of warnings, for users of plain dbt.
    arguments:
      - {name: relation, type: string}
