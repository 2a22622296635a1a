"""Works out which field each column holds."""
