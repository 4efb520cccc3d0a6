"""How a workspace's tables meet a later release. docs/how-to/upgrade.md states the rules."""
