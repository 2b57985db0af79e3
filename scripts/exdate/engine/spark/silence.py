"""dbt-spark waits for ever on a silent Thrift server, and stops for one that fails to say goodbye.

This makes it give up on the first, and carry on after the second.
"""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any

# However long a statement runs, a living server answers dbt's polls every few seconds.
SECONDS = 120.0


def transport_errors() -> tuple[type[Exception], ...]:
    """dbt lets these through as it closes a connection. Other methods of connecting have none."""
    if not find_spec("pyhive") or not find_spec("thrift"):
        return ()
    from thrift.transport.TTransport import TTransportException

    return (TTransportException,)


@contextmanager
def giving_up() -> Iterator[None]:
    if not transport_errors():
        yield
        return
    from pyhive import hive
    from thrift.transport import TSocket
    from thrift.transport.TTransport import TTransportException

    logging.getLogger("thrift").addHandler(logging.NullHandler())  # It logs what it also raises.
    usual, usual_close = TSocket.TSocket, hive.Connection.close
    thread = threading.local()
    lost: list[Exception] = []

    class Impatient(usual):  # type: ignore[misc, valid-type]
        """After one broken read, all sockets fail at once: dbt would wait again for each model,
        and would send again an insert that may have run."""

        def open(self) -> None:
            self._require_server()
            self.setTimeout(SECONDS * 1000)
            super().open()

        def write(self, data: bytes) -> None:
            self._require_server()
            super().write(data)

        def read(self, size: int) -> Any:
            self._require_server()
            try:
                return super().read(size)
            except TTransportException as error:
                if not getattr(thread, "is_closing", False):
                    lost.append(error)
                raise

        def _require_server(self) -> None:
            if lost:
                raise TTransportException(message=str(lost[0]))

    def close(connection: Any) -> None:
        """Spark 4.3 now and then drops a session as it closes it. Its work is done by then."""
        thread.is_closing = True
        try:
            usual_close(connection)
        except TTransportException:
            connection._transport.close()
        finally:
            thread.is_closing = False

    TSocket.TSocket, hive.Connection.close = Impatient, close
    try:
        yield
    finally:
        TSocket.TSocket, hive.Connection.close = usual, usual_close
