"""Turns a log of time, force and movement into a duty with load cases. See docs/load-logs.md."""
