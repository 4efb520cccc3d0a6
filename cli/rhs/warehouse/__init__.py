"""The project's SQL in DuckDB: a preview of it in memory, and reading the result file."""
