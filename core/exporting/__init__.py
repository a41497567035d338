"""Files for spreadsheets and analysis programs, a module a format."""
