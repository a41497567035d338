"""NSR-10 (Decreto 926 de 2010, as amended up to 2021)."""
