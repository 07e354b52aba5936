"""Converting one heading: read it into elements, then write those in the other format."""
