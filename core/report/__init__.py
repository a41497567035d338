"""Results as tables, charts and reports: one outline, and a writer for each format."""
