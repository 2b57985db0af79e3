"""Makes what exdate wrote survive a power cut, and leaves the rest of the machine alone."""

import errno
import os
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

# A file system commits many waiting flushes in one write, so threads make thousands quick.
_AT_ONCE = 16
_CANNOT_FLUSH_FOLDERS = (errno.EINVAL, errno.ENOTSUP, errno.EACCES)  # as on some network shares
_HAS_NO_FULL_FLUSH = (errno.EINVAL, errno.ENOTSUP, errno.ENOTTY)  # the same


def flush(*paths: Path) -> None:
    """A file's bytes, or a folder's list of names."""
    _flush(paths, _to_the_medium)


def _to_the_medium(handle: int) -> None:
    """On macOS, fsync leaves the bytes in the drive's own cache. F_FULLFSYNC empties that."""
    if sys.platform == "darwin":
        import fcntl

        try:
            fcntl.fcntl(handle, fcntl.F_FULLFSYNC)
            return
        except OSError as error:
            if error.errno not in _HAS_NO_FULL_FLUSH:
                raise
    os.fsync(handle)


def _flush(paths: Iterable[Path], sync: Callable[[int], None]) -> None:
    for path in paths:
        try:
            # Windows flushes only what is open for writing, and opens no folder.
            handle = os.open(path, os.O_RDWR if sys.platform == "win32" else os.O_RDONLY)
        except PermissionError:
            continue  # Nor can a file that exdate may not open be one that it wrote.
        try:
            sync(handle)
        except OSError as error:
            if not (path.is_dir() and error.errno in _CANNOT_FLUSH_FOLDERS):
                raise
        finally:
            os.close(handle)


def flush_trees(tops: Iterable[Path]) -> None:
    """Every plain file under these folders, and then the folders."""
    files, folders = [], [top for top in tops if top.is_dir()]
    for folder in folders:
        for entry in list(os.scandir(folder)):
            if entry.is_dir(follow_symlinks=False):
                folders.append(Path(entry))
            elif entry.is_file(follow_symlinks=False):
                files.append(Path(entry))
    for path in files:
        _start_writing(path)
    # To empty a drive's cache is slow, and the folders' flush does it for all these files at once.
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        list(pool.map(lambda first: _flush(files[first::_AT_ONCE], os.fsync), range(_AT_ONCE)))
    flush(*reversed(folders))


def _start_writing(path: Path) -> None:
    """Linux then writes the file in the background, and its flush has less to wait for."""
    if hasattr(os, "posix_fadvise"):
        with suppress(OSError), path.open("rb", buffering=0) as file:
            os.posix_fadvise(file.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def make_folder(path: Path) -> None:
    """With its parents. A new folder is a new name in the one above it."""
    missing = [folder for folder in (path, *path.parents) if not folder.exists()]
    path.mkdir(parents=True, exist_ok=True)
    flush(*(folder.parent for folder in missing))
