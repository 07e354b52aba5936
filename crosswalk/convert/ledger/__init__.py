"""The ledger: sources kept in a file beside the converted records, and the way back through it."""
