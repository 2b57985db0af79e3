"""Keeps the Python names of earlier releases importable. Nothing in exdate uses these paths."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

# Each old module, with the module that it became.
MODULES = {
    "annexure": "publish.annexure",
    "build": "engine.dbt_runner",
    "chart": "pages.chart",
    "docs": "commands.docs",
    "explain": "commands.explain",
    "export": "publish.export",
    "folder": "publish.folder",
    "listings": "terminal.problem_list",
    "load.containers": "load.opening.containers",
    "load.copying": "load.storing.copying",
    "load.documents": "load.recognising.documents",
    "load.error_cells": "load.recognising.error_cells",
    "load.folders": "load.opening.folders",
    "load.narrow": "load.storing.narrow",
    "load.narrow_history": "load.storing.narrow_history",
    "load.parquet": "load.opening.parquet",
    "load.raw": "load.storing.raw",
    "load.recognise": "load.recognising.recognise",
    "load.remains": "load.opening.remains",
    "load.repeats": "load.recognising.repeats",
    "load.scan": "load.storing.scan",
    "load.schema": "load.storing.schema",
    "load.sheets": "load.opening.sheets",
    "load.signatures": "load.opening.signatures",
    "load.strike_survey": "load.storing.strike_survey",
    "load.tables": "load.recognising.tables",
    "load.text": "load.opening.text",
    "load.tidy": "load.recognising.tidy",
    "load.workbook": "load.opening.workbook",
    "manifest": "publish.manifest",
    "member_files": "publish.member_files",
    "notice_folder": "publish.notice_folder",
    "notices": "commands.notices",
    "parse_cache": "engine.parse_cache",
    "preview": "commands.preview",
    "preview_page": "pages.preview_page",
    "project": "engine.project",
    "reconcile": "commands.reconcile",
    "remote": "engine.mart_copy",
    "report": "pages.report",
    "screen": "terminal.screen",
    "shortcuts": "retired",
    "spark": "engine.spark",
    "spark.silence": "engine.spark.silence",
    "spark.stage": "engine.spark.stage",
    "summary": "terminal.summary",
    "superseded": "publish.superseded",
    "swap": "publish.renaming",
    "warehouse": "engine.warehouse",
}
# The names that went somewhere else: old module, then new module, then the names.
NAMES = {
    "build": {"retired": "seeds_are_loaded"},
    "commands": {
        "commands.exporting": "export_only",
        "commands.loading": "load_only",
        "commands.night": "carry_out run",
        "commands.steps": "plain_errors request_for require_positions working_in",
    },
    "export": {"commands.exporting": "stage_dates"},
    "listings": {
        "commands.steps": "read_problems show_problems",
        "publish.csv_lists": "PROBLEMS_FILE write_csv",
    },
    "load.layouts.other_reports": {"retired": "is_other_report"},
    "load.scan": {"load.storing.copying": "store"},
    "load.schema": {"retired": "MARK"},
    "pages": {
        "pages.render": "Cell Column Number by_kind counted day grouped price prose_and_rows "
        "rupees split stream tabulate templates write"
    },
    "parse_cache": {"retired": "read write"},
    "remote": {"retired": "copy_marts"},
    "report": {"retired": "MOST_WARNINGS"},
    "spark": {"retired": "build_night"},
    "spark.silence": {"engine.spark.server": "transport_errors", "retired": "giving_up"},
    "summary": {"commands.outcome": "as_result gather"},
    "warehouse": {"engine.machine": "MEMORY_VARIABLE"},
}


class _OldPaths(Loader):
    """An old module is the new one itself, so a constant that is set through it takes effect."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "exdate" or (old not in MODULES and old not in NAMES):
            return None
        if old in MODULES:
            return ModuleSpec(name, self)
        if spec := PathFinder.find_spec(name, path):  # It is still there, and lacks some names.
            spec.loader, spec.loader_state = self, spec.loader
        return spec

    def exec_module(self, module: Any) -> None:
        old = module.__name__.removeprefix("exdate.")
        if old in MODULES:
            module = sys.modules[f"exdate.{old}"] = import_module(f"exdate.{MODULES[old]}")
        else:
            module.__loader__ = module.__spec__.loader = module.__spec__.loader_state
            module.__loader__.exec_module(module)

        def moved(name: str) -> Any:
            for home, names in NAMES[old].items():
                if name in names.split():
                    return getattr(import_module(f"exdate.{home}"), name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        if old in NAMES:
            module.__getattr__ = moved


def install() -> None:
    sys.meta_path.insert(0, _OldPaths())
