"""Two kinds of failure: one stops the run, the other skips a record."""


class CrosswalkError(Exception):
    """The run cannot start or go on. The message is written for the user."""


class RecordError(CrosswalkError):
    """One record cannot be read or written. A run rejects it and goes on."""
