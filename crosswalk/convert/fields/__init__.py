"""Converting one field of any kind, quickly, and learning whether it would come back."""
