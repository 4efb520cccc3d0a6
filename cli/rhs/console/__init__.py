"""What commands share, the models' own too: options, progress, and carrying out a change."""
