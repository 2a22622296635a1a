"""Tools for the people who keep the rules: run their tests, and see what an edit would change."""
