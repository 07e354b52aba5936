"""Converting whole records: which fields to convert, and the originals that bring them back."""
