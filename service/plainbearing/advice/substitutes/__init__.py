"""Parts that could replace a given part."""
