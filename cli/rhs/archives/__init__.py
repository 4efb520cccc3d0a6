"""A zip file with all that it takes to repeat one result: its inputs, its options and the version."""
