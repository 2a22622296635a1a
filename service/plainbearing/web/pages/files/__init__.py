"""The pages that take a file: a sheet of duties, a parts list, a machine, or a load log."""
