"""The parts of the benchmark. Each is one race, and the ratios that it gives."""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from benchmark import downloads, generate, thrift_server
from benchmark.generate import DAY
from benchmark.measure import BIN, Job, exdate, once, race, require_same_files, verdict


@dataclass
class Bench:
    work: Path
    rows: int
    rounds: int

    def polars(self) -> None:
        jobs = {"exdate run": self._large_day(), "Polars": self._script("polars")}
        once(exdate("--sample", self.work / "b"))  # as on any night but an install's first
        ours, polars = race(jobs, self.rounds)
        require_same_files(self._files("a"), self.work / "polars")
        verdict("time over Polars", ours.seconds / polars.seconds, 1.1)
        verdict("peak GiB", ours.gibibytes, 1)

    def quiet(self) -> None:
        night = self._made("quiet", generate.quiet_night, DAY)
        jobs = {
            "quiet night, used folder": self._in_used_folder(night),
            "quiet night, new folder": exdate(night, self.work / "a"),
            "one dbt model": self._one_model(),
            "the first run after an install": self._unparsed(exdate(night, self.work / "b")),
        }
        used, new, floor, _ = race(jobs, self.rounds)
        verdict("used folder over one model", used.seconds / floor.seconds, 1.6)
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

    def market_history(self) -> None:
        self._after(days=10, rows_a_day=self.rows // 10)

    def history(self) -> None:
        self._after(days=250, rows_a_day=self.rows // 2500)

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

    def _after(self, days: int, rows_a_day: int) -> None:
        earlier = self._made(f"earlier-{days}", generate.earlier_days, days, rows_a_day)
        past = self.work / "past"
        once(exdate(earlier, past, "--members", "clearing"))
        size = (past / "warehouse.duckdb").stat().st_size >> 20
        later = exdate(self._book(self.rows), self.work / "b", start_from=past)
        jobs = {"empty folder": self._large_day(), f"{days} dates, {size} MiB": later}
        fresh, aged = race(jobs, self.rounds)
        require_same_files(self._files("a"), self._files("b"))
        verdict("time over an empty folder", aged.seconds / fresh.seconds, 1.2)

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
