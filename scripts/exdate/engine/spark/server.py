"""Talks to Spark through dbt's adapter, and tells a lost server from a refused login or query."""

import logging
import re
from base64 import b64encode
from collections.abc import Callable
from contextlib import closing, suppress
from importlib.util import find_spec
from threading import Event
from typing import Any, TypeVar

from exdate.engine.mart_copy import reason
from exdate.engine.spark import silence
from exdate.errors import ExdateError

T = TypeVar("T")

# As SASL, Kerberos, ODBC's SQLSTATE and HTTP each say it.
_REFUSED_LOGIN = re.compile(
    r"Bad status: 3|Error validating the login|Could not start SASL|GSS initiate failed"
    r"|'28000'|\[28000\]|HTTP (response code: )?40[13]\b|Unauthorized|authentication failed",
    re.IGNORECASE,
)
_LOST = "the connection was lost during a statement"

logging.getLogger("thrift").addHandler(logging.NullHandler())  # It logs what it also raises.


def adapter() -> Any:
    """dbt makes a new one for each invocation."""
    from dbt.adapters.factory import get_adapter_by_type

    return get_adapter_by_type("spark")


def transport_errors() -> tuple[type[Exception], ...]:
    """dbt lets these through as it closes a connection. Other methods of connecting have none."""
    if not find_spec("pyhive") or not find_spec("thrift"):
        return ()
    from thrift.transport.TTransport import TTransportException

    return (TTransportException,)


def connected(work: Callable[[Any], T], failure: str = "Spark stopped:") -> T:
    """Gives `work` the adapter, with a connection."""

    def with_connection(listener: Callable[[Any], None]) -> T:
        from dbt_common.events.event_manager_client import get_event_manager

        listeners = get_event_manager().callbacks
        listeners.append(listener)
        try:
            with adapter().connection_named("exdate"):
                return work(adapter())
        finally:
            with suppress(ValueError):
                listeners.remove(listener)

    return watched(with_connection, failure)


def watched(work: Callable[[Callable[[Any], None]], T], failure: str = "Spark stopped:") -> T:
    """`work` must pass dbt's events to the listener that it is given."""
    from dbt_common.exceptions import DbtRuntimeError

    method = adapter().config.credentials.method
    watch = silence.Watch(_ask if method == "odbc" else None)
    lost = Event()

    def listen(event: Any) -> None:
        watch.hear(event)
        if event.info.name == "SQLQueryStatus":
            _forgive_close()
        elif event.info.name == "AdapterEventInfo" and "Connection lost" in event.info.msg:
            lost.set()  # dbt is about to send the statement again, and it may be an insert.
            raise ConnectionError(_LOST)

    try:
        return work(listen) if method == "session" else watch.run(lambda: work(listen))
    except silence.Silent as error:
        raise _unreachable(str(error)) from error
    except (DbtRuntimeError, ExdateError, OSError, EOFError, *transport_errors()) as error:
        # dbt reports a lost server as the failure of whichever statement met it.
        if fault := method != "session" and _fault_of_connection():
            raise fault from error
        if lost.is_set():
            raise _unreachable(_LOST) from error
        if isinstance(error, OSError):
            raise
        if isinstance(error, ExdateError):
            without_stack = re.sub(r"\n *\t(at|\.\.\.) .*|infoMessages=\[.*?'\], ", "", str(error))
            raise ExdateError(without_stack, error.code) from error
        raise ExdateError(f"{failure} {reason(error)}") from error


class _Session:
    """Spark 4.3 now and then drops a session as it closes it. Its work is done by then."""

    def __init__(self, handle: Any) -> None:
        self._handle = handle

    def __getattr__(self, name: str) -> Any:
        return getattr(self._handle, name)

    def close(self) -> None:
        with suppress(*transport_errors()):
            self._handle.close()


def _forgive_close() -> None:
    """dbt's listeners are called in the thread whose connection the event concerns."""
    connection = adapter().connections.get_if_exists()
    if connection and not isinstance(connection.handle, _Session):
        connection.handle = _Session(connection.handle)


def _ask() -> None:
    """On a connection of its own, and with a query that waits for no executor."""
    from dbt.adapters.contracts.connection import Connection

    fresh = Connection(type="spark", name="exdate probe", credentials=adapter().config.credentials)
    with closing(_Session(adapter().connections.open(fresh).handle)) as session:
        session.cursor().execute("select 1 limit 0")


def _fault_of_connection() -> ExdateError | None:
    try:
        silence.Watch().run(_ask)
    except silence.Silent as error:
        return _unreachable(str(error))
    except Exception as error:  # Each method of connecting has errors of its own.
        fault = _http_refusal() or reason(error)
        if not _REFUSED_LOGIN.search(fault):
            return _unreachable(fault)
        return ExdateError(
            f"Spark at {_address()} refused the login ({fault}). No file was published. Trying "
            "again will not help: correct the user, password, token or Kerberos ticket.",
            "spark_login_refused",
        )
    return None


def _http_refusal() -> str | None:
    """The Thrift client ignores the HTTP status, so a wrong token looks like a lost server."""
    login = adapter().config.credentials
    if login.method != "http":
        return None
    from thrift.transport.THttpClient import THttpClient

    host = "https://" + login.host.removeprefix("https://")
    token = b64encode(f"token:{login.token}".encode()).decode()
    url = adapter().connections.SPARK_CONNECTION_URL.format(**{**vars(login), "host": host})
    with suppress(Exception), closing(THttpClient(url)) as client:
        client.setTimeout(silence.SECONDS * 1000)
        client.setCustomHeaders({"Authorization": f"Basic {token}"})
        client.flush()
        return f"HTTP {client.code}" if client.code in (401, 403) else None
    return None


def _address() -> str:
    login = adapter().config.credentials
    return f"{login.host}:{login.port}"


def _unreachable(fault: str) -> ExdateError:
    return ExdateError(
        f"Spark at {_address()} cannot be reached, or stopped answering ({fault}). No file was "
        "published. Run the same command when it is back.",
        "spark_unreachable",
    )
