"""What a rule file may say: its schema, its facts and its expressions."""
