"""Reads the results that Spark has built."""
