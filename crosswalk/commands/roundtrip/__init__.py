"""There and back, and what returns."""
