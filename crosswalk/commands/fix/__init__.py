"""Correcting headings within one format."""
