"""The import of death rates."""
