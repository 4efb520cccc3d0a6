"""What rebuilds shipped files: Sweden's seeds, and the manual's reference pages."""
