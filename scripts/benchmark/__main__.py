"""make bench. It reports figures beside their targets, and fails only if the files differ."""

import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmark.parts import LARGE_DAY, Bench

USUAL = ["quiet", "broker", "large", "polars", "verify", "year", "legacy_year"]
PARTS = [
    *USUAL,
    "market_history",
    "history",
    "rivals",
    "memory",
    "scale",
    "ps03",
    "startup",
    "spark",
]


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice([*PARTS, "all"]))
@click.option(
    "--rows", default=LARGE_DAY, show_default=True, help="The large day. Others scale with it."
)
@click.option("--rounds", default=3, show_default=True)
def main(parts: tuple[str, ...], rows: int, rounds: int) -> None:
    """Runs the named parts of the benchmark: by default, the first seven."""
    print(f"{rows:,} positions; {os.cpu_count()} cores, {platform.machine()}", flush=True)
    with TemporaryDirectory(prefix="exdate-bench-") as work:
        bench, rivals = Bench(Path(work), rows, rounds), []
        for part in PARTS if "all" in parts else dict.fromkeys(parts or USUAL):
            print(f"\n{part}", flush=True)
            if waiting := getattr(bench, part)():
                print("  It is ready, and takes turns with the large day below.", flush=True)
                rivals.append(waiting)
        if rivals:
            print("\nagainst the large day", flush=True)
            bench.against_large_day(rivals)


if __name__ == "__main__":
    main()
