"""Users' duties and parts lists in, results out."""
