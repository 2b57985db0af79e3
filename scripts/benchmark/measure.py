"""Times whole processes. Rivals take turns, so that a busy machine slows them alike."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

BIN = Path(sys.executable).parent


class Job(NamedTuple):
    command: Sequence[object]
    out: Path | None = None  # removed before each round
    start_from: Path | None = None  # and then filled from this folder
    reset: Callable[[], None] | None = None  # clears what the job keeps anywhere else


class Timing(NamedTuple):
    seconds: float
    processor_seconds: float
    gibibytes: float
    printed: str

    @property
    def stages(self) -> str:
        found = re.findall(r"^(\w[\w ]*): ([\d.]+ s)$", self.printed, re.MULTILINE)
        return ", ".join(f"{name.lower()} {seconds}" for name, seconds in found)


def exdate(source: object, out: Path, *flags: str, start_from: Path | None = None) -> Job:
    return Job([BIN / "exdate", "run", source, "--out", out, *flags], out, start_from)


def history(source: Path, out: Path, *flags: str) -> Job:
    return Job([BIN / "exdate", "history", source, "--out", out, *flags], out)


def _restore(source: str, target: str) -> None:
    """No run changes a member file in place, so gigabytes of them need not be copied."""
    (os.link if source.endswith(".CSV") else shutil.copy2)(source, target)


def once(job: Job) -> Timing:
    if job.out:
        shutil.rmtree(job.out, ignore_errors=True)
        if job.start_from:
            shutil.copytree(job.start_from, job.out, copy_function=_restore)
    if job.reset:
        job.reset()
    os.sync()
    started = time.perf_counter()
    command = list(map(str, job.command))
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    printed = process.stdout.read() if process.stdout else ""
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed:\n{printed}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    seconds = time.perf_counter() - started
    return Timing(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 2**30, printed)


def race(jobs: dict[str, Job], rounds: int) -> list[Timing]:
    """Prints and returns each job's median round, with the highest peak memory of any."""
    all_rounds = [[once(job) for job in jobs.values()] for _ in range(rounds)]
    results = []
    for name, timings in zip(jobs, zip(*all_rounds, strict=True), strict=True):
        middle = timings[[t.seconds for t in timings].index(median_low(t.seconds for t in timings))]
        middle = middle._replace(
            processor_seconds=median_low(timing.processor_seconds for timing in timings),
            gibibytes=max(timing.gibibytes for timing in timings),
        )
        each = " ".join(f"{timing.seconds:.1f}" for timing in timings)
        used = f"processor {middle.processor_seconds:.1f} s; rounds: {each}"
        print(f"  {name:30}{middle.seconds:7.1f} s {middle.gibibytes:5.2f} GiB   {used}")
        if middle.stages:
            print(f"  {'':30}{middle.stages}")
        if warning := re.search("^warning: .*\n.*", middle.printed, re.MULTILINE):
            print(f"  It should not have warned, but did:\n{warning[0]}")
        results.append(middle)
    return results


def require_same_files(*folders: Path) -> None:
    first, *others = (
        {
            path.relative_to(folder): hashlib.sha256(path.read_bytes()).digest()
            for path in folder.rglob("*.CSV")
        }
        for folder in folders
    )
    if not first or any(files != first for files in others):
        raise SystemExit(f"The member files differ between {', '.join(map(str, folders))}.")
    print(f"  All wrote the same {len(first):,} files, byte for byte.")


def verdict(what: str, figure: float, target: float) -> None:
    print(f"  {what}: {figure:.2f} (target {target}: {'met' if figure <= target else 'MISSED'})")
