"""Files for spreadsheets and analysis programs."""
