"""The flow from a duty to ranked, explained parts: a module for each stage."""
