"""The subjects of a bibliographic record: which they are, and converting them alone."""
