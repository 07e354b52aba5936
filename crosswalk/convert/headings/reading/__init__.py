"""From a field of either format to a heading: its elements, bare and in order."""
