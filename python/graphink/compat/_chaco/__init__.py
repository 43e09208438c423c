"""Chaco's classes in `graphink.mappers`. src/compat/chaco has their rules."""
