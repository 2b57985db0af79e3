"""Adjusts NSE stock futures and options positions for corporate actions."""

from exdate import old_paths
from exdate.api import run
from exdate.result import Action, Problem, Result

__all__ = ["Action", "Problem", "Result", "run"]

old_paths.install()
