"""The implementation of `graphink.mappings`."""
