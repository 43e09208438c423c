"""The implementation of `graphink.layouts`."""
