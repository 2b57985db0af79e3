"""dbt-spark waits for ever on a Thrift server that stops answering. This makes it give up."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any

# However long a statement runs, a living server answers dbt's polls every few seconds.
SECONDS = 120.0


def transport_errors() -> tuple[type[Exception], ...]:
    """dbt lets these through as it closes a connection. Other methods of connecting have none."""
    if not find_spec("thrift"):
        return ()
    from thrift.transport.TTransport import TTransportException

    return (TTransportException,)


@contextmanager
def giving_up() -> Iterator[None]:
    if not transport_errors():
        yield
        return
    from thrift.transport import TSocket
    from thrift.transport.TTransport import TTransportException

    logging.getLogger("thrift").addHandler(logging.NullHandler())  # It logs what it also raises.
    usual = TSocket.TSocket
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
                lost.append(error)
                raise

        def _require_server(self) -> None:
            if lost:
                raise TTransportException(message=str(lost[0]))

    TSocket.TSocket = Impatient
    try:
        yield
    finally:
        TSocket.TSocket = usual
