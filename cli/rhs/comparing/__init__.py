"""Two built scenarios side by side."""
