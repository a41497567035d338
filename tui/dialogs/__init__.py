"""Dialogs, and the short runs of them that do one job."""
