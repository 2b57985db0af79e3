"""Every command, as a process of its own, under a guard that no connection gets past."""

import platform
import shutil
import socket
import sys
from pathlib import Path

import pytest

from exdate import cli
from market import contracts
from support import BIN, action, shell, write_input

pytestmark = pytest.mark.skipif(
    platform.libc_ver()[0] != "glibc" or not shutil.which("cc"),
    reason="the guard needs glibc and a C compiler",
)

COMMANDS = [
    "load --sample --out loaded",
    "run --sample --out out",
    "export --out out",
    "verify --out out --recompute",
    "reconcile out/files/2019-02-01/trading --out out",
    "explain CONCOR H4 --out out",
    "preview --sample --out out",
    "notices --out out",
    "docs --out out",
    "history market --out history",
]
CONNECT = "import socket; socket.socket().connect(('127.0.0.1', PORT))"
ATTEMPTS = {
    "python": CONNECT,
    "a child": f"import subprocess as s, sys; s.check_call([sys.executable, '-c', {CONNECT!r}])",
    "duckdb": "import duckdb; duckdb.sql(\"install absent from 'http://127.0.0.1:PORT'\")",
}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    path = tmp_path_factory.mktemp("guard") / "guard.so"
    shell("cc", "-shared", "-fPIC", "-o", path, Path(__file__).with_name("network_guard.c"), "-ldl")
    return path


@pytest.fixture
def listener():
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        yield server


@pytest.fixture
def guarded(library, listener, tmp_path):
    """Runs a command, and returns all that the guard has noted so far."""
    # A new home holds no cached answer. Should the guard fail, the proxy is the test's own.
    proxy = f"http://127.0.0.1:{listener.getsockname()[1]}"
    log = tmp_path / "guard.log"
    settings = {"HOME": tmp_path, "LD_PRELOAD": library, "GUARD_LOG": log}
    settings |= dict.fromkeys(["http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY"], proxy)
    settings |= dict.fromkeys(["no_proxy", "NO_PROXY", "DBT_COLIBRI_NO_VERSION_CHECK"], "")

    def run(*command, status=0):
        shell(*command, status=status, cwd=tmp_path, **settings)
        return log.read_text().splitlines()

    return run


def attempts(notes):
    return [note for note in notes if note.startswith("attempt")]


@pytest.mark.parametrize("who", ATTEMPTS)
def test_the_guard_stops_an_attempt_before_it_arrives(who, guarded, listener):
    code = ATTEMPTS[who].replace("PORT", str(listener.getsockname()[1]))
    assert attempts(guarded(sys.executable, "-c", code, status=1))
    with pytest.raises(BlockingIOError):
        listener.accept()


def test_without_the_guard_the_attempt_arrives(listener):
    shell(sys.executable, "-c", CONNECT.replace("PORT", str(listener.getsockname()[1])))
    connection, (host, _) = listener.accept()
    connection.close()
    assert host == "127.0.0.1"


@pytest.mark.slow
def test_no_command_opens_a_connection(guarded, tmp_path):
    write_input(tmp_path / "market", bhavcopy=contracts("AAA"), actions=[action("AAA")])
    assert {command.split()[0] for command in COMMANDS} == set(cli.main.commands)
    for command in COMMANDS:
        notes = guarded(BIN / "exdate", *command.split())
        assert attempts(notes) == [], command
    assert any("dbt_colibri" in note for note in notes), "the child of `docs` was not guarded"
