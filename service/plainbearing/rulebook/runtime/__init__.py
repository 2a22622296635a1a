"""Runs compiled rules against facts, with durable-rules as the matcher."""
