"""Sets: a bush for the radial load, with a thrust washer for the axial load."""
