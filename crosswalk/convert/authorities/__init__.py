"""Authority records: converted whole, and used to verify subject headings."""
