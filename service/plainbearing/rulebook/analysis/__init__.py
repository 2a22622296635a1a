"""Reasons about rules without running them."""
