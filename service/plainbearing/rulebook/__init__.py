"""Reads, checks and matches the rules."""
