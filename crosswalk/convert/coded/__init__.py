"""The leader and the coded fields."""
