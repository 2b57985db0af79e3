"""Runs dbt in this process, so that killing exdate leaves nothing behind that still writes."""

import csv
import os
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from threading import Event
from typing import Any

from exdate.engine import parse_cache, project, shortcuts, warehouse
from exdate.errors import ExdateError
from exdate.terminal.screen import Tick

# The key tests scan all history to guard the models' code. The checks guard each run's results.
NIGHTLY = ["build", "--exclude", "tag:reconcile", "tag:preview", "test_type:generic"]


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
    ) -> None:
        self._warehouse = warehouse
        self._profiles = profiles_dir / "profiles.yml"
        self.log = logs / "dbt.log"
        self._flags = [
            *("--project-dir", str(project.ROOT), "--profiles-dir", str(profiles_dir)),
            *(("--target", target) if target else ()),
            *("--target-path", str(work), "--log-path", str(logs)),
            *("--log-level", "info" if verbose else "none", "--log-level-file", "info"),
            "--no-use-colors-file",
        ]
        self._manifest: Any = None

    @contextmanager
    def parsing(self, start: Event | None = None) -> Iterator[None]:
        """dbt takes seconds of one core to start, and can spend them while the input loads.

        With `start`, it waits for that: until then, the loader has work for every core.
        """
        usual = sys.getswitchinterval()
        sys.setswitchinterval(0.0002)  # or the loader would wait 5 ms after every read
        with self._environment(), ThreadPoolExecutor(1) as background:
            if start:
                background.submit(start.wait)
            background.submit(self._parse).add_done_callback(lambda _: sys.setswitchinterval(usual))
            try:
                yield
            finally:
                if start:
                    start.set()

    @contextmanager
    def _environment(self) -> Iterator[None]:
        """Settings meant for the user's own dbt projects must not steer this one."""
        theirs = [name for name in os.environ if name.startswith(("DBT_", "EXDATE_WAREHOUSE"))]
        profiles = self._profiles.read_text("utf-8") if self._profiles.is_file() else ""
        asked_for = re.findall(r"env_var\(\W+(DBT_\w+)", profiles)
        hidden = {name: os.environ.pop(name) for name in theirs if name not in asked_for}
        os.environ["EXDATE_WAREHOUSE"] = str(self._warehouse)
        try:
            yield
        finally:
            del os.environ["EXDATE_WAREHOUSE"]
            os.environ.update(hidden)

    def _parse(self) -> None:
        from dbt.cli.main import dbtRunner
        from dbt.contracts.graph.manifest import Manifest

        is_cacheable = self._profiles.parent == project.ROOT  # A parse depends on the target.
        if is_cacheable and (parts := parse_cache.read("manifest")):
            self._manifest = Manifest(**parts)
            return
        flags = ["--no-write-json", "--no-partial-parse", *self._flags]
        # After a failure the manifest is None: invoke() then parses again, and reports it.
        self._manifest = dbtRunner().invoke(["parse", *flags]).result
        if is_cacheable and self._manifest:  # It does not survive pickling as a whole.
            names = (field.name for field in fields(Manifest) if not field.name.startswith("_"))
            parse_cache.write("manifest", {name: getattr(self._manifest, name) for name in names})

    def manifest(self) -> Any:
        """What `parsing` gave. If it failed, this raises with dbt's reason."""
        if self._manifest is None:
            self.invoke(["parse", "--no-write-json"], lambda _: None)
        return self._manifest

    def build(self, command: Sequence[str], tick: Tick) -> list[str]:
        """As invoke, but leaves out the seeds if the warehouse holds them just as they are."""
        seeds = ["--exclude", "resource_type:seed"] if seeds_are_loaded(self._warehouse) else []
        return self.invoke([*command, *seeds, "--no-write-json"], tick)

    def invoke(self, command: Sequence[str], tick: Tick) -> list[str]:
        """Returns the names of the tests that failed. Any other failure is an error."""
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager
        from dbt.cli.main import dbtRunner

        def report(event: Any) -> None:
            if event.info.name == "LogStartLine":
                name = event.data.node_info.node_name
                tick(f"{name} ({event.data.index} of {event.data.total})")

        try:
            with self._environment(), shortcuts.taken():
                outcome = dbtRunner(self._manifest, [report]).invoke([*command, *self._flags])
        finally:
            DuckDBConnectionManager.close_all_connections()  # dbt would keep its lock.
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        results = getattr(outcome.result, "results", [])
        failed = [result.node.name for result in results if result.status == "fail"]
        errors = [result.message for result in results if result.status == "error"]
        if errors or not (outcome.success or failed):
            reason = errors[0] if errors else outcome.exception
            raise ExdateError(f"dbt stopped: {reason}\nIts log is {self.log}.")
        return failed


def seeds_are_loaded(path: Path) -> bool:
    with warehouse.connect(path) as db:
        for seed in (project.ROOT / "seeds" / "reference").glob("*.csv"):
            header, *lines = csv.reader(seed.read_text(encoding="utf-8").splitlines())
            if warehouse.columns_of(db, "reference", seed.stem) != header:
                return False
            loaded = db.execute(f"select columns(*)::text from reference.{seed.stem}").fetchall()
            if Counter(loaded) != Counter(map(tuple, lines)):
                return False
    return True
