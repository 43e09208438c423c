"""The classes of `graphink.mappers`. They hold state; the engine computes."""
