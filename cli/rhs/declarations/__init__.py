"""What the dbt project's YAML declares: the input tables, and the models' contracts."""
