"""Reads the packs, and lays each over the ones before it."""
