"""Users' files and typed quantities, in and out."""
