"""Reads text, YAML and CSV however they were saved. Every reader of files builds on this."""
