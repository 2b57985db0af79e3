"""`exdate load`: fills the raw tables, for a scheduler's own `dbt build`."""

import shlex
from pathlib import Path, PurePath, PureWindowsPath

from exdate import load
from exdate.commands.steps import load_staged, working_in
from exdate.engine import warehouse
from exdate.terminal import screen, summary


def load_only(request: load.Request, out: Path) -> None:
    with working_in(out) as folder:
        with screen.stage("Load") as tick:
            files = load_staged(folder, request, tick, keep_all=True)
        summary.show_inputs(files)
        folder.commit(with_warehouse=True)
        setting = _naming(folder.out / warehouse.FILE_NAME)
        screen.say(f"Loaded. Next: {setting} dbt build --target prod")


def _naming(path: PurePath) -> str:
    """In the words of PowerShell, or of any other system's shell."""
    if isinstance(path, PureWindowsPath):
        return "$env:EXDATE_WAREHOUSE='" + str(path).replace("'", "''") + "';"
    return f"EXDATE_WAREHOUSE={shlex.quote(str(path))}"
