"""The parts of the benchmark. Each is one race, and the ratios that it gives."""

import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

import duckdb

from benchmark import downloads, generate, release, thrift_server, year
from benchmark.generate import DAY
from benchmark.measure import (
    BIN,
    Job,
    Timing,
    exdate,
    history,
    once,
    race,
    require_same_files,
    verdict,
)

LARGE_DAY = 10_000_000


class Rivals(NamedTuple):
    """Jobs that are measured against the large day. Several parts can share its rounds."""

    jobs: dict[str, Job]
    judge: Callable[..., None]  # takes the large day's timing, and then each job's


@dataclass
class Bench:
    work: Path
    rows: int
    rounds: int

    def against_large_day(self, parts: Sequence[Rivals]) -> None:
        jobs = {"the large day": self._large_day()}
        jobs |= {name: job for part in parts for name, job in part.jobs.items()}
        self._warm_up()
        timings = dict(zip(jobs, race(jobs, self.rounds), strict=True))
        for part in parts:
            part.judge(timings["the large day"], *(timings[name] for name in part.jobs))

    def large(self) -> Rivals:
        def judge(large: Timing, released: Timing) -> None:
            require_same_files(self._files("a"), self._files("released"))
            verdict(f"the large day over {release.COMMIT}", large.seconds / released.seconds, 0.9)

        job = exdate(self._book(self.rows), self.work / "released")
        return Rivals({f"the large day, {release.COMMIT}": self._released(job)}, judge)

    def polars(self) -> Rivals:
        def judge(large: Timing, polars: Timing) -> None:
            require_same_files(self._files("a"), self.work / "polars")
            verdict("the large day over Polars", large.seconds / polars.seconds, 1.1)
            verdict("the large day's peak GiB", large.gibibytes, 1)

        return Rivals({"Polars": self._script("polars")}, judge)

    def verify(self) -> Rivals:
        """It follows the large day in each round, and reads the folder that this has left."""

        def judge(large: Timing, verifying: Timing) -> None:
            verdict("verifying the large day over running it", verifying.seconds / large.seconds, 1)
            verdict("its peak GiB", verifying.gibibytes, 1)

        job = Job([BIN / "exdate", "verify", "--out", self.work / "a"])
        return Rivals({"verify the large day": job}, judge)

    def year(self) -> None:
        self._bhavcopies("UDiFF", is_legacy=False)

    def legacy_year(self) -> None:
        self._bhavcopies("legacy", is_legacy=True)

    def market_history(self) -> Rivals:
        return self._after(days=10, rows_a_day=self.rows // 10, most_gibibytes=0.6)

    def history(self) -> Rivals:
        return self._after(days=250, rows_a_day=self.rows // 2500)

    def quiet(self) -> None:
        self._night("a quiet night", self._made("quiet", generate.quiet_night, DAY))

    def broker(self) -> None:
        self._night(
            "a broker's night", self._made("broker", downloads.brokers_night, self.rows // 100)
        )
        adjusted = {path.name.split("_")[0] for path in self._files("used").glob("*/*.CSV")}
        if adjusted != {downloads.BONUS_SYMBOL, downloads.DIVIDEND_SYMBOL}:
            raise SystemExit(f"The broker's night adjusted the wrong symbols: {sorted(adjusted)}.")
        require_same_files(self._files("used"), self._files("used-released"))

    def rivals(self) -> None:
        jobs = {"exdate run": self._large_day()}
        jobs |= {name: self._script(name) for name in ("pandas", "polars")}
        ours, pandas, _ = race(jobs, self.rounds)
        require_same_files(self._files("a"), self.work / "pandas", self.work / "polars")
        verdict("time over pandas", ours.seconds / pandas.seconds, 0.5)

    def memory(self) -> None:
        small = exdate(self._book(self.rows), self.work / "b", "--memory-limit", "300MB")
        race({"default": self._large_day(), "--memory-limit 300MB": small}, self.rounds)
        require_same_files(self._files("a"), self._files("b"))

    def scale(self) -> None:
        for all_adjusted, share in [(False, "a tenth"), (True, "all")]:
            jobs = {
                f"{rows:,}, {share} adjusted": exdate(
                    self._book(rows, all_adjusted), self.work / "a"
                )
                for rows in (self.rows // 10, self.rows)
            }
            small, large = race(jobs, self.rounds)
            verdict("time for ten times the rows", large.seconds / small.seconds, 10)

    def ps03(self) -> None:
        folder = self._made("ps03", generate.market_day_as_ps03, self.rows)
        jobs = {"one CSV": self._large_day(), "1,000 gzipped PS03": exdate(folder, self.work / "b")}
        plain, packed = race(jobs, self.rounds)
        require_same_files(self._files("a"), self._files("b"))
        verdict("time over one CSV", packed.seconds / plain.seconds, 2)

    def startup(self) -> None:
        """The parsed project is kept under TMPDIR, so each round of the first gets a new one."""
        usual = exdate("--sample", self.work / "b")
        anew = ["sh", "-c", 'TMPDIR=$(mktemp -d "$0/tmp.XXXXXX") exec "$@"', self.work]
        first = usual._replace(command=[*anew, *usual.command])
        once(usual)
        race({"the first run after an install": first, "any later run": usual}, self.rounds)

    def spark(self) -> None:
        """The server is up and warm, as a cluster's would be. Its memory is not counted."""
        with thrift_server.server(self.work / "server") as server:
            flags = thrift_server.flags(self.work / "profile", server.port)
            once(exdate("--sample", self.work / "b", *flags))
            for rows in (self.rows // 100, self.rows // 10):
                book = self._book(rows, all_adjusted=True)
                on_spark = exdate(book, self.work / "b", *flags)._replace(reset=server.empty)
                jobs = {
                    f"{rows:,} adjusted, DuckDB": exdate(book, self.work / "a"),
                    f"{rows:,} adjusted, Spark": on_spark,
                }
                duckdb, spark = race(jobs, self.rounds)
                require_same_files(self._files("a"), self._files("b"))
                print(f"  time over DuckDB: {spark.seconds / duckdb.seconds:.1f}")

    def _night(self, name: str, night: Path) -> None:
        """Each round finds the folder as the night before left it, so none is a restatement."""
        eve = self._made("eve", generate.quiet_night, DAY - timedelta(days=1))
        jobs = {}
        for label, folder in [(name, "used"), (f"{name}, {release.COMMIT}", "used-released")]:
            out, as_left = self.work / folder, self.work / f"{folder}-as-left"
            before, tonight = exdate(eve, as_left), exdate(night, out, start_from=as_left)
            if folder != "used":
                before, tonight = self._released(before), self._released(tonight)
            if not as_left.exists():
                once(before)
            jobs[label] = tonight
        ours, released = race(jobs, self.rounds)
        verdict(f"time over {release.COMMIT}", ours.seconds / released.seconds, 0.75)
        verdict("peak GiB", ours.gibibytes, 1)

    def _bhavcopies(self, layout: str, *, is_legacy: bool) -> None:
        contracts = year.CONTRACTS_A_DAY * self.rows // LARGE_DAY
        days = self._made(layout, year.bhavcopies, year.DAYS, contracts, is_legacy)
        plain, priced = self.work / "year", self.work / "priced"
        jobs = {
            f"a year of {layout}": history(days, plain),
            "with --prices": history(days, priced, "--prices"),
            release.COMMIT: self._released(history(days, self.work / "released")),
        }
        self._warm_up()
        ours, with_prices, released = race(jobs, self.rounds)
        for out in (plain, priced):
            _require_adjustments(out, year.adjustments_in(year.DAYS))
        verdict(f"time over {release.COMMIT}", ours.seconds / released.seconds, 1)
        verdict("with --prices over without", with_prices.seconds / ours.seconds, 2)
        verdict("peak GiB", max(ours.gibibytes, with_prices.gibibytes), 1)
        sizes = (_gibibytes(out) * 1024 for out in (plain, priced, self.work / "released"))
        print("  the three warehouses:", ", ".join(f"{size:.0f} MiB" for size in sizes))

    def _released(self, job: Job) -> Job:
        return release.as_released(job, self.work)

    def _warm_up(self) -> None:
        """As on any night but an install's first, dbt has parsed the project."""
        if not (self.work / "warm").exists():
            once(self._released(exdate("--sample", self.work / "warm")))
            once(exdate("--sample", self.work / "warm"))

    def _after(self, days: int, rows_a_day: int, most_gibibytes: float | None = None) -> Rivals:
        earlier = self._made(f"earlier-{days}", generate.earlier_days, days, rows_a_day)
        past, out = self.work / f"past-{days}", f"after-{days}"
        once(exdate(earlier, past, "--members", "clearing"))

        def judge(fresh: Timing, aged: Timing) -> None:
            require_same_files(self._files("a"), self._files(out))
            verdict(f"after {days} dates over an empty folder", aged.seconds / fresh.seconds, 1.2)
            if most_gibibytes:
                verdict(f"the warehouse's GiB after {days} dates", _gibibytes(past), most_gibibytes)

        later = exdate(self._book(self.rows), self.work / out, start_from=past)
        return Rivals({f"the large day after {days} dates": later}, judge)

    def _made(self, name: str, write: Callable[..., Path], *arguments: object) -> Path:
        """In another process, for a child inherits its parent's peak memory."""
        folder = self.work / "inputs" / name
        if not folder.exists():
            with ProcessPoolExecutor(1) as pool:
                pool.submit(write, folder, *arguments).result()
        return folder

    def _book(self, rows: int, all_adjusted: bool = False) -> Path:
        return self._made(f"book-{rows}-{all_adjusted}", generate.market_day, rows, all_adjusted)

    def _large_day(self) -> Job:
        return exdate(self._book(self.rows), self.work / "a")

    def _script(self, name: str) -> Job:
        script, out = Path(__file__).with_name(f"with_{name}.py"), self.work / name
        return Job([sys.executable, script, self._book(self.rows), out], out)

    def _files(self, name: str) -> Path:
        return self.work / name / "files" / str(DAY)


def _gibibytes(out: Path) -> float:
    return (out / "warehouse.duckdb").stat().st_size / 2**30


def _require_adjustments(out: Path, expected: int) -> None:
    with duckdb.connect(out / "warehouse.duckdb", read_only=True) as db:
        confirmed = "select distinct symbol, ex_date from marts.contract_changes where is_confirmed"
        if (found := len(db.execute(confirmed).fetchall())) != expected:
            raise SystemExit(
                f"{out} has {found} confirmed adjustments, and should have {expected}."
            )
