"""Assessing a capacity curve by FEMA 356 and ATC-40, from secondary sources."""
