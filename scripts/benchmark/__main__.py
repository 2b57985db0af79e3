"""make bench. It reports figures beside their targets, and fails only if the files differ."""

import os
import platform
import shutil
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmark import generate
from benchmark.measure import BIN, Job, exdate, once, race, require_same_files


def _generated(write: Callable[[], Path]) -> Path:
    """In another process, for a child inherits its parent's peak memory."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(write).result()


def _verdict(what: str, figure: float, target: float) -> None:
    print(f"  {what}: {figure:.2f} (target {target}: {'met' if figure <= target else 'MISSED'})")


@dataclass
class Bench:
    work: Path
    rows: int
    rounds: int

    def book(self, rows: int, all_adjusted: bool = False) -> Path:
        folder = self.work / f"book-{rows}-{all_adjusted}"
        write = partial(generate.market_day, folder, rows, all_adjusted=all_adjusted)
        return folder if folder.exists() else _generated(write)

    def usual_day(self) -> Job:
        return exdate(self.book(self.rows), self.work / "a")

    def files(self, name: str) -> Path:
        return self.work / name / "files" / str(generate.DAY)

    def rivals(self) -> None:
        jobs = {"exdate run": self.usual_day()}
        for name in ("pandas", "polars"):
            script, out = Path(__file__).with_name(f"with_{name}.py"), self.work / name
            jobs[name] = Job([sys.executable, script, self.book(self.rows), out], out)
        ours, pandas, polars = race(jobs, self.rounds)
        require_same_files(self.files("a"), self.work / "pandas", self.work / "polars")
        _verdict("time over pandas", ours.seconds / pandas.seconds, 0.5)
        _verdict("time over Polars", ours.seconds / polars.seconds, 2)
        _verdict("peak GiB", ours.gibibytes, 1.5)

    def memory(self) -> None:
        small = exdate(self.book(self.rows), self.work / "b", "--memory-limit", "300MB")
        race({"default": self.usual_day(), "--memory-limit 300MB": small}, self.rounds)
        require_same_files(self.files("a"), self.files("b"))

    def scale(self) -> None:
        for all_adjusted, share in [(False, "a tenth"), (True, "all")]:
            jobs = {
                f"{rows:,}, {share} adjusted": exdate(
                    self.book(rows, all_adjusted), self.work / "a"
                )
                for rows in (self.rows // 10, self.rows)
            }
            small, large = race(jobs, self.rounds)
            _verdict("time for ten times the rows", large.seconds / small.seconds, 10)

    def ps03(self) -> None:
        folder = _generated(partial(generate.market_day_as_ps03, self.work / "ps03", self.rows))
        jobs = {"one CSV": self.usual_day(), "1,000 gzipped PS03": exdate(folder, self.work / "b")}
        plain, packed = race(jobs, self.rounds)
        require_same_files(self.files("a"), self.files("b"))
        _verdict("time over one CSV", packed.seconds / plain.seconds, 2)

    def startup(self) -> None:
        project = self.work / "one_model"
        (project / "models").mkdir(parents=True)
        (project / "models" / "one.sql").write_text("select 1 as one")
        (project / "dbt_project.yml").write_text(
            "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}"
        )
        (project / "profiles.yml").write_text(
            f"one: {{target: a, outputs: {{a: {{type: duckdb, path: '{project}/one.duckdb'}}}}}}"
        )
        dbt = Job([BIN / "dbt", "build", "--project-dir", project, "--profiles-dir", project])
        sample = exdate("--sample", self.work / "sample")._replace(out=None)
        once(dbt)
        once(sample)
        ours, floor = race({"the sample, run again": sample, "one dbt model": dbt}, self.rounds)
        _verdict("time over one model", ours.seconds / floor.seconds, 3)

    def history(self) -> None:
        earlier = _generated(partial(generate.earlier_days, self.work / "earlier", 250, 4000))
        past = self.work / "past"
        once(exdate(earlier, past, "--members", "clearing"))
        shutil.rmtree(past / ".exdate")  # so that neither side starts with dbt's parse done
        size = (past / "warehouse.duckdb").stat().st_size >> 20
        later = exdate(self.book(self.rows), self.work / "b", start_from=past)
        jobs = {"empty folder": self.usual_day(), f"250 dates, {size} MiB": later}
        fresh, aged = race(jobs, self.rounds)
        require_same_files(self.files("a"), self.files("b"))
        _verdict("time over an empty folder", aged.seconds / fresh.seconds, 1.2)


PARTS = ["rivals", "memory", "scale", "ps03", "startup", "history"]


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice([*PARTS, "all"]))
@click.option("--rows", default=10_000_000, show_default=True)
@click.option("--rounds", default=3, show_default=True)
def main(parts: tuple[str, ...], rows: int, rounds: int) -> None:
    """Runs the named parts of the benchmark: by default, exdate beside pandas and Polars."""
    print(f"{rows:,} positions; {os.cpu_count()} cores, {platform.machine()}", flush=True)
    with TemporaryDirectory(prefix="exdate-bench-") as work:
        for part in PARTS if "all" in parts else parts or PARTS[:1]:
            print(f"\n{part}", flush=True)
            getattr(Bench(Path(work), rows, rounds), part)()


if __name__ == "__main__":
    main()
