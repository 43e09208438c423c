"""Bokeh's classes in `graphink.mappers`. src/compat/bokeh has their rules."""
