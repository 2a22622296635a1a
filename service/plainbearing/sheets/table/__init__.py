"""Finds the header and the rows of a sheet."""
