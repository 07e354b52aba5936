"""Converting files, records and fields."""
