"""Fits DuckDB's threads and its memory limit to each other, and to this machine or container."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

MEMORY_VARIABLE = "EXDATE_MEMORY_LIMIT"
THREADS_VARIABLE = "EXDATE_THREADS"

_MB = 1000**2
# Two threads pass the largest nights in 660MB, which keeps the process under 1 GiB.
# More threads each get as much as those do.
_FOR_A_THREAD = 330 * _MB
_FOR_PYTHON = 350 * _MB
_MOST_THREADS = 16
_CGROUPS = Path("/sys/fs/cgroup")
_OWN_CGROUPS = Path("/proc/self/cgroup")


def threads() -> int:
    """As asked. Otherwise one for each core, as far as the memory limit can feed them."""
    if asked := os.environ.get(THREADS_VARIABLE):
        return int(asked)
    return max(1, min(cores(), _MOST_THREADS, _bytes(memory_limit()) // _FOR_A_THREAD))


def memory_limit() -> str:
    """As asked. Otherwise what the threads need, as far as the machine can spare it."""
    if asked := os.environ.get(MEMORY_VARIABLE):
        return asked
    wanted = int(os.environ.get(THREADS_VARIABLE) or min(cores(), _MOST_THREADS))
    limit = max(2, wanted) * _FOR_A_THREAD
    if total := memory():
        limit = min(limit, max(total // 2, min(2 * _FOR_A_THREAD, total - _FOR_PYTHON)))
    return f"{limit // _MB}MB"


def cores() -> int:
    """Those that this process may use: a container sees its host's, and gets only its quota."""
    found = [os.cpu_count() or 1]
    if hasattr(os, "sched_getaffinity"):
        found.append(len(os.sched_getaffinity(0)))
    quotas = [*_limits("", "cpu.max"), *_limits("cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us")]
    return min(found + [-(-quota // period) for quota, period in quotas])


def memory() -> int | None:
    """In bytes. Windows does not say."""
    limits = [*_limits("", "memory.max"), *_limits("memory", "memory.limit_in_bytes")]
    found = [limit for (limit,) in limits]
    if hasattr(os, "sysconf"):
        found.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    return min(found, default=None)


def _limits(controller: str, *files: str) -> Iterator[list[int]]:
    """The numbers in these files, for this process's control group and each one above it.

    Version 2 has no name for its controller. No limit is written as `max` or as -1.
    """
    with suppress(OSError):
        for line in _OWN_CGROUPS.read_text("utf-8").splitlines():
            _, controllers, own = line.split(":", 2)
            group = PurePosixPath(own.lstrip("/"))
            for path in (group, *group.parents) if controller in controllers.split(",") else ():
                with suppress(OSError):
                    folder = _CGROUPS / controller / path
                    words = " ".join((folder / name).read_text("ascii") for name in files).split()
                    if words and all(map(str.isdigit, words)):
                        yield list(map(int, words))


def _bytes(size: str) -> int:
    """The variable may hold any spelling of DuckDB's, such as 80%. Those get two threads."""
    found = re.fullmatch(r"(\d+(?:\.\d+)?) ?([KMGT])(I?)B", size.upper())
    if not found:
        return 2 * _FOR_A_THREAD
    return int(float(found[1]) * (1024 if found[3] else 1000) ** " KMGT".index(found[2]))
