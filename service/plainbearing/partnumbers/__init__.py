"""Reads a part as people write it. The makers' words and grammars are data, under catalog/."""
