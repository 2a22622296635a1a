"""Every question that plainbearing answers, each by running the flow of selection."""
