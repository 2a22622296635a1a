"""Turns bytes into text, tables and documents, however they were saved. Knows no bearings."""
