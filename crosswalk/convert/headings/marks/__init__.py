"""The marks in a heading: punctuation, brackets and non-sort marks."""
