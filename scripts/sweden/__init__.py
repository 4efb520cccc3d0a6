"""Sweden's parameters and population, from the public files. See docs/how-to/rebuild-sweden.md."""
