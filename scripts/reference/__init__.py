"""Writes the manual's generated pages, under docs/reference/. Run it with `make reference`."""
