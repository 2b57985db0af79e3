"""A server that is silent, slow or unwelcoming, by each method. Each is a stand-in on 127.0.0.1."""

import json
import socket
import ssl
import struct
import subprocess
import sys
import threading
import time
from contextlib import suppress
from types import SimpleNamespace

import pytest
import yaml

from exdate.engine.spark import server, silence
from exdate.errors import ExdateError
from support import shell

pytestmark = pytest.mark.spark

HOST = "127.0.0.1"
METHODS = {
    "thrift": {"method": "thrift"},
    "ssl": {"method": "thrift", "use_ssl": True},
    "http": {"method": "http", "token": "made-up", "cluster": "c"},
}
ODBC = {"method": "odbc", "driver": "none", "token": "made-up", "cluster": "c"}


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    path = tmp_path_factory.mktemp("tls") / "own.pem"
    shell(
        *("openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", f"/CN={HOST}"),
        *("-addext", f"subjectAltName=IP:{HOST}", "-keyout", path, "-out", f"{path}.crt"),
    )
    path.write_text(path.read_text() + path.with_name("own.pem.crt").read_text())
    return path


@pytest.fixture
def serving(certificate, monkeypatch):
    """Starts a server that gives each connection to `answer`, and returns its profile."""
    monkeypatch.setattr(silence, "SECONDS", 2)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    monkeypatch.setenv("no_proxy", HOST)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate)
    listener = socket.create_server((HOST, 0))

    def start(method, answer):
        def one(client):
            with suppress(Exception), client:
                secure = method != "thrift"
                with tls.wrap_socket(client, server_side=True) if secure else client as stream:
                    answer(stream)

        def accept():
            with suppress(OSError):
                while True:
                    threading.Thread(target=one, args=[listener.accept()[0]], daemon=True).start()

        threading.Thread(target=accept, daemon=True).start()
        return {**METHODS[method], "port": listener.getsockname()[1]}

    with listener:
        yield start


def write_profile(folder, output):
    output = {
        "type": "spark",
        "host": HOST,
        "user": "u",
        "schema": "s",
        "poll_interval": 1,
    } | output
    profile = {"exdate": {"target": "t", "outputs": {"t": output}}}
    (folder / "profiles.yml").write_text(yaml.safe_dump(profile))


@pytest.fixture
def run_on(tmp_path):
    """Runs statements as a night does, from a project that is empty and so parses quickly."""
    from dbt.cli.main import dbtRunner

    def run(output, *statements):
        write_profile(tmp_path, output)
        (tmp_path / "dbt_project.yml").write_text("{name: empty, profile: exdate}")
        where = ["--project-dir", str(tmp_path), "--profiles-dir", str(tmp_path)]
        quiet = ["--no-send-anonymous-usage-stats", "--log-level", "none"]
        assert dbtRunner().invoke(["parse", *where, *quiet]).success
        try:
            server.connected(lambda adapter: [adapter.execute(sql) for sql in statements])
        except ExdateError as error:
            return error.code
        return "done"

    return run


def say_nothing(stream):
    while stream.recv(4096):
        pass


def hive(heard, *, wakes=None):
    """HiveServer2 without SASL. A statement's text says how it is to behave."""
    from TCLIService import TCLIService, ttypes
    from thrift.protocol.TBinaryProtocol import TBinaryProtocol
    from thrift.transport import TSocket, TTransport

    ok = ttypes.TStatus(ttypes.TStatusCode.SUCCESS_STATUS)
    name = ttypes.THandleIdentifier(b"0", b"0")

    class Session:
        sql, since = "", 0

        def __init__(self, stream):
            self.stream = stream

        def OpenSession(self, request):
            return ttypes.TOpenSessionResp(ok, request.client_protocol, ttypes.TSessionHandle(name))

        def ExecuteStatement(self, request):
            self.sql, self.since = request.statement.split()[-1], time.monotonic()
            heard.append(self.sql)
            return ttypes.TExecuteStatementResp(ok, ttypes.TOperationHandle(name, 0, False))

        def GetOperationStatus(self, request):
            if self.sql == "hang":
                wakes.wait(60)
            if self.sql == "cut":
                self.stream.shutdown(socket.SHUT_RDWR)
            is_running = self.sql == "slow" and time.monotonic() - self.since < 2 * silence.SECONDS
            states = ttypes.TOperationState
            state = states.RUNNING_STATE if is_running else states.FINISHED_STATE
            return ttypes.TGetOperationStatusResp(ok, state)

        def CloseOperation(self, request):
            return ttypes.TCloseOperationResp(ok)

        def CloseSession(self, request):
            if self.sql == "drop":
                self.stream.shutdown(socket.SHUT_RDWR)
            return ttypes.TCloseSessionResp(ok)

    def answer(stream):
        wire = TSocket.TSocket()
        wire.setHandle(stream)
        protocol = TBinaryProtocol(TTransport.TBufferedTransport(wire))
        processor = TCLIService.Processor(Session(stream))
        while True:
            processor.process(protocol, protocol)

    return answer


@pytest.mark.parametrize("method", METHODS)
def test_a_silent_server_is_given_up(method, serving, run_on):
    assert run_on(serving(method, say_nothing), "select 1") == "spark_unreachable"


@pytest.mark.parametrize("method", ["thrift", "ssl"])
def test_one_silent_connection_is_given_up_and_sends_nothing_when_it_wakes(method, serving, run_on):
    heard, wakes = [], threading.Event()
    output = serving(method, hive(heard, wakes=wakes)) | {"auth": "NOSASL"}
    assert run_on(output, "hang", "insert") == "spark_unreachable"
    wakes.set()
    time.sleep(1)
    assert heard[-1] == "hang"


@pytest.mark.parametrize("statement", ["slow", "drop"])
def test_a_long_statement_and_a_session_dropped_as_it_closes_do_no_harm(statement, serving, run_on):
    assert run_on(serving("thrift", hive([])) | {"auth": "NOSASL"}, statement) == "done"


def test_a_connection_that_is_cut_is_worth_a_retry_but_its_statement_is_not_resent(serving, run_on):
    heard = []
    output = serving("thrift", hive(heard)) | {"auth": "NOSASL"}
    assert run_on(output, "cut") == "spark_unreachable"
    assert heard.count("cut") == 1


@pytest.mark.parametrize("method", ["thrift", "ssl"])
def test_a_refused_password_has_its_own_code(method, serving, run_on):
    def refuse(stream):
        stream.recv(4096)
        stream.sendall(struct.pack(">BI", 3, 26) + b"Error validating the login")
        say_nothing(stream)

    output = serving(method, refuse) | {"auth": "LDAP", "password": "made-up"}
    assert run_on(output, "select 1") == "spark_login_refused"


@pytest.mark.parametrize(
    ("status", "code"), [(401, "spark_login_refused"), (503, "spark_unreachable")]
)
def test_over_http_a_refused_token_is_told_from_a_server_that_is_down(
    status, code, serving, run_on
):
    def refuse(stream):
        stream.recv(4096)
        stream.sendall(b"HTTP/1.1 %d No\r\nContent-Length: 0\r\n\r\n" % status)
        say_nothing(stream)

    assert run_on(serving("http", refuse), "select 1") == code


@pytest.mark.parametrize(
    ("fault", "code"),
    [("silent", "spark_unreachable"), ("slow", "done"), ("login", "spark_login_refused")],
)
def test_odbc_never_polls_so_the_server_is_asked_whether_it_lives(fault, code, run_on, monkeypatch):
    from dbt.adapters.spark import connections

    def execute(sql):
        if fault == "silent" or sql.endswith("slow"):
            time.sleep(2 * silence.SECONDS)

    def connect(*_, **__):
        if fault == "login":
            raise OSError("28000", "[28000] Invalid authorization specification")
        cursor = SimpleNamespace(execute=execute, close=lambda: None)
        return SimpleNamespace(cursor=lambda: cursor, close=lambda: None)

    driver = SimpleNamespace(connect=connect)
    monkeypatch.setitem(sys.modules, "pyodbc", driver)
    monkeypatch.setattr(connections, "pyodbc", driver)
    monkeypatch.setattr(silence, "SECONDS", 2)
    assert run_on(ODBC, "slow") == code


def test_the_command_ends_though_dbt_still_waits(serving, tmp_path):
    """dbt lists schemas in a pool of threads, for which Python waits as it exits."""
    program = """if True:
        import concurrent.futures, time
        import exdate.spark.silence
        from exdate.__main__ import main
        exdate.spark.silence.SECONDS = 2
        concurrent.futures.ThreadPoolExecutor().submit(time.sleep, 300)
        main()
    """
    write_profile(tmp_path, serving("ssl", say_nothing))
    flags = ["--profiles-dir", ".", "--stage", "stage", "--out", "out", "--json"]
    command = [sys.executable, "-c", program, "run", "--sample", *flags]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=100, check=False)
    (problem,) = json.loads(ended.stdout)["problems"]
    assert (ended.returncode, problem["code"]) == (1, "spark_unreachable")
    assert "silent for 2 s" in problem["message"]
