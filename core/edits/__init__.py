"""Changes to a project that touch more than one field. Each takes a project and returns a new one."""
