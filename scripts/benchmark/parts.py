"""The parts of the benchmark. Each is one race, and the ratios that it gives."""

import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

import duckdb

from benchmark import downloads, generate, thrift_server, year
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
        once(exdate("--sample", self.work / "b"))  # as on any night but an install's first
        timings = dict(zip(jobs, race(jobs, self.rounds), strict=True))
        for part in parts:
            part.judge(timings["the large day"], *(timings[name] for name in part.jobs))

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

    def year(self) -> Rivals:
        return self._bhavcopies("UDiFF", is_legacy=False)

    def legacy_year(self) -> Rivals:
        return self._bhavcopies("legacy", is_legacy=True)

    def market_history(self) -> Rivals:
        return self._after(days=10, rows_a_day=self.rows // 10, most_gibibytes=0.6)

    def history(self) -> Rivals:
        return self._after(days=250, rows_a_day=self.rows // 2500)

    def quiet(self) -> None:
        night = self._made("quiet", generate.quiet_night, DAY)
        jobs = {
            "quiet night, used folder": self._in_used_folder(night),
            "quiet night, new folder": exdate(night, self.work / "a"),
            "one dbt model": self._one_model(),
            "the first run after an install": self._unparsed(exdate(night, self.work / "b")),
        }
        used, new, floor, _ = race(jobs, self.rounds)
        verdict("used folder over one model", used.seconds / floor.seconds, 1.8)
        verdict("new folder over used", new.seconds / used.seconds, 1.3)

    def broker(self) -> None:
        rows = self.rows // 100
        night = self._made("broker", downloads.brokers_night, rows)
        jobs = {
            f"{rows:,} and the downloads": self._in_used_folder(night),
            "one dbt model": self._one_model(),
        }
        ours, floor = race(jobs, self.rounds)
        adjusted = {path.name.split("_")[0] for path in self._files("used").rglob("*.CSV")}
        if adjusted != {downloads.BONUS_SYMBOL, downloads.DIVIDEND_SYMBOL}:
            raise SystemExit(f"The broker's night adjusted the wrong symbols: {sorted(adjusted)}.")
        verdict("time over one model", ours.seconds / floor.seconds, 2.5)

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
        sample = exdate("--sample", self.work / "sample")._replace(out=None)
        once(sample)
        jobs = {"the sample, run again": sample, "one dbt model": self._one_model()}
        ours, floor = race(jobs, self.rounds)
        verdict("time over one model", ours.seconds / floor.seconds, 3)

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

    def _bhavcopies(self, layout: str, *, is_legacy: bool) -> Rivals:
        contracts = year.CONTRACTS_A_DAY * self.rows // LARGE_DAY
        sizes = {year.DAYS: contracts, year.DAYS // 10: contracts, 5: 0}  # The last is start-up.
        outs = {days: self.work / f"{layout}-{days}" for days in sizes}
        jobs = {
            f"{days} {'days' if size else 'tiny days'} of {layout}": history(
                self._made(outs[days].name, year.bhavcopies, days, size, is_legacy), outs[days]
            )
            for days, size in sizes.items()
        }

        def judge(large: Timing, whole: Timing, tenth: Timing, start: Timing) -> None:
            for days, out in outs.items():
                _require_adjustments(out, year.adjustments_in(days))
            verdict(f"a {layout} year over the large day", whole.seconds / large.seconds, 2)
            verdict("its peak GiB", whole.gibibytes, 1)
            # dbt starts while the files load, so only processor time adds up.
            much, little = (
                job.processor_seconds - start.processor_seconds for job in (whole, tenth)
            )
            print(f"  its processor time over a tenth's, start-up aside: {much / little:.1f}")
            print(f"  its warehouse: {_gibibytes(outs[year.DAYS]) * 1024:.0f} MiB")

        return Rivals(jobs, judge)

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

    def _in_used_folder(self, night: Path) -> Job:
        """Each round finds the folder as the night before left it, so none is a restatement."""
        out, as_left = self.work / "used", self.work / "as_left"
        if not as_left.exists():
            once(exdate(self._made("eve", generate.quiet_night, DAY - timedelta(days=1)), out))
            out.rename(as_left)
        return exdate(night, out, start_from=as_left)

    def _unparsed(self, job: Job) -> Job:
        """The parsed project is kept under TMPDIR, so each round gets a new one."""
        anew = ["sh", "-c", 'TMPDIR=$(mktemp -d "$0/tmp.XXXXXX") exec "$@"', self.work]
        return job._replace(command=[*anew, *job.command])

    def _one_model(self) -> Job:
        """The least that any use of dbt costs, with its parse already done."""
        project = self.work / "one_model"
        (project / "models").mkdir(parents=True, exist_ok=True)
        (project / "models" / "one.sql").write_text("select 1 as one")
        (project / "dbt_project.yml").write_text(
            "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}"
        )
        (project / "profiles.yml").write_text(
            f"one: {{target: a, outputs: {{a: {{type: duckdb, path: '{project}/one.duckdb'}}}}}}"
        )
        job = Job([BIN / "dbt", "build", "--project-dir", project, "--profiles-dir", project])
        once(job)
        return job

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
