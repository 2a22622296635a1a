"""A whole machine: the fewest different parts that serve all of its joints."""
