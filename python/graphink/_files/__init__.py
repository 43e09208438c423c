"""Files on disk, and the formats that the engine does not write."""
