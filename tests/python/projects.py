"""A checkout and a host project of the tests' own, and dbt run in them."""

import shutil

from support import BIN, ROOT, shell

_PACKAGE = ["dbt_project.yml", "macros", "models", "seeds", "tests/data", "tests/generic"]
NO_TESTS = ["--exclude-resource-type", "test", "--exclude-resource-type", "unit_test"]


def _copy(folder, parts):
    folder.mkdir(parents=True, exist_ok=True)
    for part in parts:
        (shutil.copytree if (ROOT / part).is_dir() else shutil.copy)(ROOT / part, folder / part)
    return folder


def check_out(folder):
    return _copy(folder, [*_PACKAGE, ".dbtignore", "profiles.yml", "selectors.yml", "overview"])


def host_in(base, example="host_project"):
    """One of the examples, with exdate installed and the files of the first night beside it."""
    shutil.copytree(ROOT / "examples" / "first_night", base / "first_night")
    leftovers = shutil.ignore_patterns("dbt_packages", "target", "*.duckdb", "package-lock.yml")
    host = shutil.copytree(ROOT / "examples" / example, base / "host", ignore=leftovers)
    (host / "packages.yml").unlink(missing_ok=True)
    _copy(host / "dbt_packages" / "exdate", _PACKAGE)
    return host


def dbt(project, *arguments, status=0, **variables):
    """All that dbt printed, on one line."""
    printed = shell(BIN / "dbt", *arguments, cwd=project, status=status, **variables)
    return " ".join(printed.split())


def export(host, status=0):
    """Writes a host's member files, and returns their folder."""
    shell(BIN / "exdate", "export", "--project-dir", ".", "--out", "out", cwd=host, status=status)
    return host / "out"
