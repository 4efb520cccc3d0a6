"""Benchmarks. docs/developers/benchmarks.md has their method and figures."""
