"""Walks the input folders, down to their files."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath, PurePosixPath

from exdate.errors import FileError, Problem
from exdate.load.found import Skipped
from exdate.publish.folder import WORK

IGNORED = "it matches --ignore"


def is_ignored(name: str, globs: Sequence[str]) -> bool:
    """A glob matches the end of a path, in any case. An archive or a workbook is like a folder."""

    def as_path(text: str) -> PurePosixPath:
        return PurePosixPath(text.lower().replace(os.sep, "/").replace(":", "/"))

    patterns = (as_path(glob) for glob in globs)
    return any(each.parts and as_path(name).match(str(each)) for each in patterns)


def is_within(name: str, globs: Sequence[str], inputs: Sequence[str] = ()) -> bool:
    """Whether a glob matches it, or an archive, a workbook or an input's subfolder around it."""
    start = max((len(each) for each in inputs if name.startswith(each + os.sep)), default=0)
    ends = [found.start() for found in re.finditer(r"[/\\:]", name) if found.start() > start]
    paths = (name[:end] for end in (len(name), *ends))
    return any(
        is_ignored(each, globs) for path in paths for each in (path, shown(Path(path).absolute()))
    )


def walk(
    inputs: Sequence[Path], out: Path, ignore: Sequence[str] = ()
) -> Iterator[Path | Skipped | Problem]:
    visited = {out}

    def visit(path: Path, is_given: bool) -> Iterator[Path | Skipped | Problem]:
        try:
            yield from look_at(path, is_given)
        except OSError as error:
            yield cannot_open(error).in_file(shown(path))

    def look_at(path: Path, is_given: bool) -> Iterator[Path | Skipped | Problem]:
        names = (shown(path), shown(path.absolute()))
        if any(is_ignored(name, ignore) for name in names) and not (is_given and path.is_dir()):
            yield Skipped(shown(path), IGNORED)
        elif path.is_file():
            yield path
        elif not path.is_dir():
            what = (
                "a link that leads nowhere"
                if path.is_symlink() and not path.exists()
                else "no readable file"
            )
            yield FileError(f"This is {what}.", "Mend or remove it.").in_file(shown(path))
        elif is_given and path.resolve() == out:
            error = FileError("The input folder is the output folder.", "Give another --out.")
            yield error.in_file(shown(path))
        elif path.resolve() in visited:
            return
        elif not is_given and path.name.startswith("."):
            yield Skipped(shown(path), "a hidden folder")
        elif not is_given and (path / WORK).is_dir():
            yield Skipped(shown(path), "an output folder of exdate")
        else:
            visited.add(path.resolve())
            for child in sorted(path.iterdir()):
                yield from visit(child, False)

    for path in inputs:
        yield from visit(path, True)


def shown(path: PurePath) -> str:
    return os.fsencode(path).decode(errors="backslashreplace")


def cannot_open(error: OSError) -> FileError:
    return FileError(f"It cannot be opened: {error.strerror}.", "Mend that.")
