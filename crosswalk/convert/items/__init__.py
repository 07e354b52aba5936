"""Items, and what else a library system needs of a record or adds to it."""
