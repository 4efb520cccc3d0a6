"""What rebuilds shipped seeds from public files."""
