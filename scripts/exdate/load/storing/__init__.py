"""Copies the rows that a run needs into schema raw."""
