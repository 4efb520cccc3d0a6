"""Text that another program will read: a shell, or a spreadsheet."""
