"""Screens a sheet of duties: on every core, or spread over a service's replicas."""
