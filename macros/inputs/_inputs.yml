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
      of the macro message. With no seed_name, the column `seed` gives it.
    arguments: [{name: name, type: string}, {name: seed_name, type: string}, {name: line, type: string},
      {name: affected, type: string}, {name: english, type: string}, {name: swedish, type: string}]
  - name: log_warnings
    description: Prints the selected scenarios' rows of a mart of warnings, for users of plain dbt.
    arguments: [{name: relation, type: string}]
  - name: with_band_ages
    description: Rows with the first and last age of their age_group, from age_groups.csv or else from its name.
    arguments: [{name: relation, type: string}]
  - name: share_ages
    description: True when two rows with a first and a last age have an age in common.
    arguments: [{name: one, type: string}, {name: other, type: string}]
  - name: spreading_scenarios
    description: The scenarios that need age_structure.csv to spread a band of their population.
    arguments: [{name: condition, type: string}]
  - name: with_incidence
    description: Cells of a parameter set, disease, area, sex and age group, with their incidence per person.
    arguments: [{name: cells, type: string}]
  - name: missing_incidence
    description: The faults of such cells that have none.
    arguments: [{name: cells, type: string}]
  - name: series_key
    description: The columns that tell a seed's series apart, as a list for SQL.
    arguments: [{name: seed_name, type: string}]
  - name: inherited_series
    description: As inherited_rows, but the nearest set with rows of a series gives the whole series.
    arguments: [{name: seed_name, type: string}]
  - name: missing_parameter_sets
    description: The faults of those of some scenarios that name no parameter set.
    arguments: [{name: scenarios, type: string}]
  - name: linear_lag_warning
    description: The warning for scenarios with the linear lag.
    arguments: [{name: scenarios, type: string}, {name: condition, type: string}]
  - name: scenario_people
    description: The rows of population.csv that each of the scenarios covers, which is all unless it is limited to some areas.
    arguments: [{name: scenarios, type: string}]
  - name: assumed_name
    description: The name of a scenario or a parameter set with one of its scenario analyses.
    arguments: [{name: name, type: string}, {name: assumption, type: string}]
  - name: scenario_targets
    description: The rows of targets.csv for each of the scenarios. A scenario analysis has those of its scenario.
    arguments: [{name: scenarios, type: string}]
  - name: said_once
    description: The faults, with one that a parameter set shares with its scenario analyses said of that set alone.
    arguments: [{name: faults, type: string}]
  - name: used_lines
    description: The seed rows that some steps used. Each step is a seed, the column with its lines, and a relation.
    arguments: [{name: steps, type: "list[any]"}]
  - name: unused_rows
    description: The rows of int_core__set_rows that are not among the used lines.
    arguments: [{name: used, type: string}]
  - name: unused_row_warnings
    description: The warnings that name such rows by their lines. `wider` is the column of a disease that holds theirs.
    arguments: [{name: unused, type: string}, {name: wider, type: string}]
  - name: unescaped
    description: A seed's text without the apostrophe that keeps a spreadsheet from running it.
    arguments: [{name: text, type: string}]
  - name: calendar_year
    description: A year from the base year as a calendar year. It is empty with no base year.
    arguments: [{name: year, type: string}, {name: base_year, type: string}]
  - name: year_name
    description: A year as a warning writes it.
    arguments: [{name: year, type: string}, {name: base_year, type: string}]
  - name: scenario_risk_factors
    description: The risk factors that each scenario's targets or programmes are for.
    arguments: [{name: scenarios, type: string}]
