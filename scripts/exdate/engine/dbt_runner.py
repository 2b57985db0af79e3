"""Runs dbt in this process, so that killing exdate leaves nothing behind that still writes."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from threading import Event
from typing import Any

from exdate.engine import aside, machine, parse_cache, project, warehouse
from exdate.errors import ExdateError
from exdate.terminal.screen import Tick

NIGHTLY = ["build", "--selector", "nightly"]
UNTRACKED = "--no-send-anonymous-usage-stats"
_SAVED_PARSE = "partial_parse.msgpack"
_PROFILES_VARIABLES = ("EXDATE_WAREHOUSE", machine.MEMORY_VARIABLE, machine.THREADS_VARIABLE)


class Dbt:
    """The bundled project, aimed at one warehouse. All that dbt writes stays under `work`."""

    def __init__(
        self,
        warehouse: Path,
        work: Path,
        logs: Path,
        *,
        verbose: bool = False,
        profiles_dir: Path = project.ROOT,
        target: str | None = "prod",
        sets_aside: bool = False,
    ) -> None:
        self._warehouse = warehouse
        self._work = work
        self._aside = str(warehouse.parent) if sets_aside else ""
        self._profiles = profiles_dir / "profiles.yml"
        self.log = logs / "dbt.log"
        self.listeners: list[Callable[[Any], None]] = []
        self._flags = [
            *("--project-dir", str(project.ROOT), "--profiles-dir", str(profiles_dir)),
            *(("--target", target) if target else ()),
            *("--target-path", str(work), "--log-path", str(logs)),
            *("--log-level", "info" if verbose else "none", "--log-level-file", "info"),
            *("--no-use-colors-file", UNTRACKED),
        ]
        self._manifest: Any = None

    @contextmanager
    def parsing(self, start: Event | None = None) -> Iterator[None]:
        """dbt takes seconds of one core to start, and can spend them while the input loads.

        With `start`, it waits for that: until then, the loader has work for every core.
        """
        usual = sys.getswitchinterval()
        sys.setswitchinterval(0.0002)  # or the loader would wait 5 ms after every read
        # dbt parses anew for another profile. A parse opens no warehouse and needs only its name.
        anywhere = {"EXDATE_WAREHOUSE": self._warehouse.name}
        with self._environment(anywhere), ThreadPoolExecutor(1) as background:
            if start:
                background.submit(start.wait)
            background.submit(self._parse).add_done_callback(lambda _: sys.setswitchinterval(usual))
            try:
                yield
            finally:
                if start:
                    start.set()

    @contextmanager
    def _environment(self, settings: dict[str, str]) -> Iterator[None]:
        """Settings meant for the user's own dbt projects must not steer this one."""
        ours = {**settings, "PYTHON_DOTENV_DISABLED": "1"}  # From 1.12, dbt reads any .env nearby.
        profiles = self._profiles.read_text("utf-8") if self._profiles.is_file() else ""
        asked_for = re.findall(r"env_var\(\W+(DBT_\w+)", profiles)
        theirs = [name for name in os.environ if name.startswith("DBT_") or name in ours]
        hidden = {name: os.environ.pop(name) for name in theirs if name not in asked_for}
        os.environ.update(ours)
        try:
            yield
        finally:
            for name in ours:
                os.environ.pop(name, None)
            os.environ.update(hidden)

    def _parse(self) -> None:
        from dbt.cli.main import dbtRunner

        is_shared = self._profiles.parent == project.ROOT  # A parse depends on the target.
        profile = str([os.environ.get(name) for name in _PROFILES_VARIABLES])
        known = parse_cache.fetch(profile) if is_shared else b""
        saved = self._work / _SAVED_PARSE  # dbt writes it in place, so it works on a copy.
        try:
            if known:
                self._work.mkdir(parents=True, exist_ok=True)
                saved.write_bytes(known)
            # After a failure the manifest is None: invoke() then parses again, and reports it.
            self._manifest = dbtRunner().invoke(["parse", "--no-write-json", *self._flags]).result
            if is_shared and self._manifest and (made := saved.read_bytes()) != known:
                parse_cache.keep(profile, made)
        finally:
            saved.unlink(missing_ok=True)

    def manifest(self) -> Any:
        """What `parsing` gave. If it failed, this raises with dbt's reason."""
        if self._manifest is None:
            self.invoke(["parse", "--no-write-json"], lambda _: None)
        return self._manifest

    def build(self, command: Sequence[str], tick: Tick) -> list[str]:
        """As invoke, without the JSON artifacts that only `exdate docs` reads."""
        return self.invoke([*command, "--no-write-json"], tick)

    def invoke(self, command: Sequence[str], tick: Tick) -> list[str]:
        """Returns the names of the tests that failed. Any other failure is an error."""

        def report(event: Any) -> None:
            if event.info.name == "LogStartLine":
                name = event.data.node_info.node_name
                if "warning" not in name:  # People search a night's log for that word.
                    tick(f"{name} ({event.data.index} of {event.data.total})")

        settings = {
            "EXDATE_WAREHOUSE": str(self._warehouse),
            "EXDATE_OWN_BUILD": "1",  # Its input was just loaded, and its warehouse is a copy.
            aside.FOLDER_VARIABLE: self._aside,
            machine.MEMORY_VARIABLE: machine.memory_limit(),
            machine.THREADS_VARIABLE: str(machine.threads()),
        }
        with self._environment(settings):
            from dbt.adapters.duckdb.connections import DuckDBConnectionManager
            from dbt.cli.main import dbtRunner

            try:
                runner = dbtRunner(self._manifest, [report, *self.listeners])
                outcome = runner.invoke([*command, *self._flags])
            finally:
                DuckDBConnectionManager.close_all_connections()  # dbt would keep its lock.
                (self._work / _SAVED_PARSE).unlink(missing_ok=True)
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        results = getattr(outcome.result, "results", [])
        failed = [result.node.name for result in results if result.status == "fail"]
        errors = [result.message for result in results if result.status == "error"]
        if errors or not (outcome.success or failed):
            reasons = list(map(str, errors or [outcome.exception]))
            if starved := [reason for reason in reasons if "Out of Memory Error" in reason]:
                raise warehouse.out_of_memory(starved[0])
            raise ExdateError(f"dbt stopped: {reasons[0]}\nIts log is {self.log}.")
        # The var exdate_strict is for dbt's own users. The command has --strict.
        return [name for name in failed if name != "input_has_no_warnings"]
