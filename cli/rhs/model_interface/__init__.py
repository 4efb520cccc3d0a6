"""What a model's package gives the shared code, which knows nothing else of it."""
