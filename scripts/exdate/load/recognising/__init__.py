"""Finds what each table is, and makes its rows fit to store."""
