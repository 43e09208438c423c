"""Graphs held in other libraries' objects and in plain containers. No such library is imported."""
