"""Decides which calls are let in, and when each may use the processor."""
