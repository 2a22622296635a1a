"""Changes to a duty that would let a part pass."""
