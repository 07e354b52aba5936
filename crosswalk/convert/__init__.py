"""The engine: one record into the other format, and back."""
