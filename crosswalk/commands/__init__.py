"""The commands. Each folder has a command's options, its function, and its work."""
