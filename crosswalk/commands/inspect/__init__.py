"""What an export holds, and a profile that describes it."""
