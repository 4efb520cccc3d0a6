"""Makes plans, and reads and adds to the catalogue of programmes."""
