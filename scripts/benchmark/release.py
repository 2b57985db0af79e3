"""An earlier release as a peer, so that a ratio means the same on any machine."""

import shutil
import subprocess
import sys
from pathlib import Path

from benchmark.measure import Job
from exdate.engine import project

COMMIT = "f1d0e27"


def install(work: Path) -> Path:
    """From this repository's history, to run with today's libraries."""
    if not (folder := work / COMMIT).exists():
        archive = work / f"{COMMIT}.tar"
        subprocess.run(["git", "-C", project.ROOT, "archive", "-o", archive, COMMIT], check=True)
        shutil.unpack_archive(archive, folder)
        subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "scripts"], check=True)
    return folder


def as_released(job: Job, work: Path) -> Job:
    return job._replace(command=["env", f"PYTHONPATH={install(work) / 'scripts'}", *job.command])
