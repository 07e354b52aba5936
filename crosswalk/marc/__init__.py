"""Records, fields and their text, as small values that every other package uses."""
