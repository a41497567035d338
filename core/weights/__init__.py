"""The weight take-off, and the quantities that follow from it."""
