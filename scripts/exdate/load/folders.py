"""Walks the input folders, down to their files."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath

from exdate.errors import FileError, Problem
from exdate.load.found import Skipped
from exdate.publish.folder import WORK


def walk(inputs: Sequence[Path], out: Path) -> Iterator[Path | Skipped | Problem]:
    visited = {out}

    def visit(path: Path, is_given: bool) -> Iterator[Path | Skipped | Problem]:
        try:
            yield from look_at(path, is_given)
        except OSError as error:
            yield cannot_open(error).in_file(shown(path))

    def look_at(path: Path, is_given: bool) -> Iterator[Path | Skipped | Problem]:
        if path.is_file():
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
