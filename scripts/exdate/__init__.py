"""Adjusts NSE stock futures and options positions for corporate actions."""
