"""Checks a workspace's inputs, by every rule at once."""
