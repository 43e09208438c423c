"""The functions of `graphink.colormaps`."""
