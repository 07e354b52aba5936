"""Putting converted subjects into records that another tool converted."""
