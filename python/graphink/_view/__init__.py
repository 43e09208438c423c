"""A picture: its state, its setters and its widget."""
