"""Reads one typed value, with its unit."""
