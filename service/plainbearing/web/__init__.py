"""HTTP: each unary RPC as JSON, the page for trying a duty, and the calculation sheet."""
