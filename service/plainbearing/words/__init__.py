"""Reads the names of materials, lubricants, chemicals and machines as engineers write them."""
