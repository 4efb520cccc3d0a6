"""How a workspace's tables meet a later release. docs/workspace.md states the rules."""
