"""The shape of the Python package, and the names that its releases had."""

import ast
import importlib
import inspect
import os
import shutil
import subprocess
import sys
from graphlib import TopologicalSorter

import duckdb
import pytest

from support import ROOT, shell

PACKAGE = ROOT / "scripts" / "exdate"
# Top first. A module may import from its own line and from those below.
LAYERS = [
    "__main__ __init__ old_paths retired",
    "cli",
    "api",
    "commands",
    "load",
    "pages",
    "publish",
    "engine",
    "terminal",
    "result",
    "errors",
]
DEPTH = {part: depth for depth, parts in enumerate(LAYERS) for part in parts.split()}
RELEASES = ["b0101ee", "46a2b2c"]
# The two releases disagree on this field, and the later one counts.
CHANGED_BY_THE_SECOND = {"exdate.load.text.Text.is_sheet"}


def modules_in(package):
    return {
        ".".join(path.relative_to(package.parent).with_suffix("").parts).removesuffix(
            ".__init__"
        ): ast.parse(path.read_bytes())
        for path in package.rglob("*.py")
    }


@pytest.fixture(scope="module")
def imports():
    modules = modules_in(PACKAGE)

    def imported(node):
        if isinstance(node, ast.Import):
            return [alias.name for alias in node.names]
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            return [n if n in modules or node.module == "exdate" else node.module for n in names]
        return []

    return {
        name: {it for node in ast.walk(tree) for it in imported(node) if it.startswith("exdate.")}
        for name, tree in modules.items()
    }


def test_imports_run_downward(imports):
    def depth(module):
        return DEPTH[f"{module}.__init__".split(".")[1]]

    upward = [(name, it) for name in imports for it in imports[name] if depth(it) < depth(name)]
    assert upward == []


def test_no_modules_import_each_other(imports):
    assert set(TopologicalSorter(imports).static_order()) == set(imports)


def test_nothing_uses_an_old_path_and_no_command_names_an_engine(imports):
    def users(prefix):
        return {name for name in imports for it in imports[name] if it.startswith(prefix)}

    assert set().union(*imports.values()) <= set(imports)
    assert users("exdate.old_paths") == {"exdate"}
    assert users("exdate.retired") == set()
    named = users("exdate.engine.spark") | users("exdate.engine.duck")
    assert "exdate.engine.choice" in named
    assert not {name for name in named if name.startswith(("exdate.commands", "exdate.cli"))}


@pytest.fixture(scope="module", params=RELEASES)
def released(request, tmp_path_factory):
    """Each public name of a release, with its module and its definition."""
    base = tmp_path_factory.mktemp("release")
    archive = ["git", "-C", ROOT, "archive", "--output", base / "a.tar", request.param, "scripts"]
    if not shutil.which("git") or subprocess.run(archive, capture_output=True).returncode:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(f"this checkout's history does not reach {request.param}")
    shutil.unpack_archive(base / "a.tar", base)
    found = [
        (module, name, node)
        for module, tree in modules_in(base / "scripts" / "exdate").items()
        for node in tree.body
        for name in names_defined(node)
        if not name.startswith("_")
    ]
    assert len(found) > 140
    return found


def names_defined(node):
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return [node.name]
    targets = [node.target] if isinstance(node, ast.AnnAssign) else getattr(node, "targets", [])
    return [it.id for target in targets for it in ast.walk(target) if isinstance(it, ast.Name)]


def test_every_released_name_imports(released):
    lost = [(m, name) for m, name, _ in released if not hasattr(importlib.import_module(m), name)]
    assert lost == []


def takes_released_calls(function, node, skipped=0):
    """The shortest call that the release took, and the longest."""
    given = node.args
    positional = [it.arg for it in given.posonlyargs + given.args][skipped:]
    needed = positional[: len(positional) - len(given.defaults)]
    keywords = dict(zip((it.arg for it in given.kwonlyargs), given.kw_defaults, strict=True))
    try:
        signature = inspect.signature(function)
        signature.bind(*needed, **{name: 0 for name in keywords if keywords[name] is None})
        signature.bind(*positional, **keywords)
    except TypeError:
        return False
    return True


def faults_of_class(today, node):
    fields = [it.target.id for it in node.body if isinstance(it, ast.AnnAssign)]
    if fields and (lost := set(fields) - set(inspect.signature(today).parameters)):
        yield from lost
    for method in (it for it in node.body if isinstance(it, ast.FunctionDef)):
        if method.name == "__init__" or not method.name.startswith("_"):
            found = getattr(today, method.name, None)
            if not found or not (method.decorator_list or takes_released_calls(found, method)):
                yield method.name


def test_every_released_function_and_class_takes_the_released_calls(released):
    faults = []
    for module, name, node in released:
        today = getattr(importlib.import_module(module), name)
        if isinstance(node, ast.ClassDef):
            faults += [f"{module}.{name}.{fault}" for fault in faults_of_class(today, node)]
        elif isinstance(node, ast.FunctionDef) and not takes_released_calls(today, node):
            faults.append(f"{module}.{name}")
    assert set(faults) - CHANGED_BY_THE_SECOND == set()


def test_a_script_written_for_a_release_still_works(sample_copy, tmp_path):
    script = """if True:
        import sys
        from pathlib import Path
        import exdate.spark.silence
        from exdate import build, commands, export, folder, listings, pages, parse_cache, shortcuts
        from exdate.engine.spark import silence
        from exdate.warehouse import open_published

        out = Path(sys.argv[1])
        exdate.spark.silence.SECONDS = 7
        with shortcuts.taken():
            commands.export_only(out, export.Options(header=True), {})
        with open_published(out) as db, folder.locked(out) as work:
            listings.write_csv(work, "mine.csv", ["a"], [["=1"]])
            listings.read_problems(db)
        parse_cache.write("mine", {1: 2})
        seeded = build.seeds_are_loaded(out / "warehouse.duckdb")
        print(silence.SECONDS, pages.grouped(1234567), parse_cache.read("mine"), seeded)
    """
    with duckdb.connect(sample_copy / "warehouse.duckdb") as db:
        for seed in (ROOT / "seeds" / "reference").glob("*.csv"):  # A night loads only its own.
            rows = f"from read_csv('{seed}', all_varchar = true)"
            db.execute(f"create table if not exists reference.{seed.stem} as {rows}")
    printed = shell(sys.executable, "-c", script, sample_copy, TMPDIR=tmp_path)
    assert "Wrote 68 member files" in printed
    assert printed.splitlines()[-1] == "7 12,34,567 {1: 2} True"
    assert (sample_copy / "mine.csv").read_text() == "a\n'=1\n"
