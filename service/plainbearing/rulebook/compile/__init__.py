"""Turns checked rules and equations into conditions and Python functions."""
