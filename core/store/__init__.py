"""Projects, revisions, coefficients and settings in one SQLite file."""
