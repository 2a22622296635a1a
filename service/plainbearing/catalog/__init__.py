"""Loads the materials and parts, and finds them by number or by size."""
