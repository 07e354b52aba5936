"""Learning from a sample how a catalogue writes its headings."""
