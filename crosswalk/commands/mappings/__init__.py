"""Showing the tables in force."""
