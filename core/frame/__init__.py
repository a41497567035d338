"""The built-in model: frames and walls on rigid diaphragms, in kN and m."""
