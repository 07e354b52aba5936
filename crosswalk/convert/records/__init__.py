"""The steps by which a record is converted, and the rules for a whole one."""
