"""Trying out typed fields."""
