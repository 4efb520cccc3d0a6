"""A workspace on disk: where its files lie, and how they are replaced whole or not at all."""
