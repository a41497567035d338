"""Widgets, and the drawings that they show."""
