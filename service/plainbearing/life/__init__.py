"""The makers' formulas, on plain floats. Every factor and limit comes from the rules."""
