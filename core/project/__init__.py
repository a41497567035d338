"""The immutable project: its records, their validation, and its file."""
