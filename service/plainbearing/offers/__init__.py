"""A site's SKUs, prices, stock and lead times, kept apart from the rulebook and its digest."""
