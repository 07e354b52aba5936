"""Files of records: containers, character sets, archives, safe output and scratch space."""
