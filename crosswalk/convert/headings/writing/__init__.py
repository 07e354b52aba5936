"""From a heading to a valid field of either format."""
