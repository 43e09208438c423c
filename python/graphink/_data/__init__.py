"""Graphs and their values, as columns."""
