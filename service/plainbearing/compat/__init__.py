"""Keeps the packs of earlier releases working beside what has been built in since."""
