"""Changes to the seeds of a workspace, which are shown and checked before they are written."""
