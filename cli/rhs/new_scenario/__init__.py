"""Makes a scenario as a copy of another. copying.py takes the steps, and each has a module."""
