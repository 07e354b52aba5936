"""What can be wrong with a heading, one family of checks a file."""
