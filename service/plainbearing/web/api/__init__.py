"""The RPCs as JSON over HTTP."""
