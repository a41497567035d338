"""Code tables, examples, the manual and translations."""
