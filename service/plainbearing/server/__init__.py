"""Runs the service: a supervisor, and workers that each answer gRPC and HTTP."""
