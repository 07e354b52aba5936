"""Originals: what a converted record keeps so that its source can return."""
