"""A workspace's input tables as they run: its own, the shipped ones, and what releases added."""
