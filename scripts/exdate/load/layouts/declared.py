"""The exchange's headings stand once, in the dbt project's sources, for files and for tables."""

from typing import Any

from exdate.engine import project
from exdate.load.layouts.layout import Layout


def declared(table: str, name: str, **reading: Any) -> Layout:
    """The layout of that name in the table's `meta`, with what only a file's reader needs."""
    return Layout(name, table, **project.source_meta(table)["layouts"][name], **reading)
