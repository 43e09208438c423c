"""Other libraries' ways of writing, drawn by graphink."""
