"""The review sheet, in which cataloguers decide each heading once, and their decisions."""
