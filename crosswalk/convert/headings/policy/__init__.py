"""A library's own rules, applied to a field. `convert`, `check` and `fix` share them."""
