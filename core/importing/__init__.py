"""Reading tables, models and drawings into a project."""
