"""Streaming records from files through a task and into a file."""
