"""The service in proto messages, with no transport. gRPC, HTTP and the commands all use it."""
