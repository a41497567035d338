"""COVENIN 1756-2001 (Venezuela), from secondary sources. Its design forces are already divided by R."""

NAME = "COVENIN 1756-2001"
