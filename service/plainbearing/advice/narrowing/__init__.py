"""What is still possible while a duty is only partly filled in."""
