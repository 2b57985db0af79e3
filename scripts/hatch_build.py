"""Gives the wheel a copy of the dbt project. An editable install uses the checkout's own."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PROJECT = [
    "dbt_project.yml",
    "profiles.yml",
    "macros",
    "models",
    "overview",
    "seeds",
    "selectors.yml",
    "tests/data",
    "tests/generic",
]


class ProjectCopy(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"].update({part: f"exdate/dbt/{part}" for part in PROJECT})
