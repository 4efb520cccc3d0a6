"""A run: has dbt build in a copy of the result file, and publishes that."""
