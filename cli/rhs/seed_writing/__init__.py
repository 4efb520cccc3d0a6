"""Writes seeds to their files, as text or into workbooks."""
