"""Sweden's parameters and population, from the public files. See docs/rebuilding.md."""
