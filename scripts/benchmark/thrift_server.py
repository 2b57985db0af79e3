"""A Spark Thrift server of one's own, from pyspark, on this machine's loopback address."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

import yaml

HOST = "127.0.0.1"
TARGET = "cluster"
LOCAL = {
    "spark.driver.host": HOST,
    "spark.driver.memory": "6g",
    "spark.ui.enabled": "false",
    "spark.buffer.pageSize": "1m",
    "spark.sql.maxPlanStringLength": "100",
    "spark.sql.ui.explainMode": "simple",
    "spark.log.level": "WARN",
    "spark.sql.shuffle.partitions": str(os.cpu_count()),
}
# With few rows, compiling and replanning cost more than they save.
FOR_FEW_ROWS = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m "
    "-XX:+UseParallelGC -Xms2g -Dderby.system.durability=test",
    "spark.sql.shuffle.partitions": "1",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.codegen.wholeStage": "false",
}
_SECONDS_TO_START = 300


class Server(NamedTuple):
    port: int
    process: subprocess.Popen[bytes]

    def sql(self, statement: str) -> list[tuple[Any, ...]]:
        from pyhive import hive
        from thrift.transport.TTransport import TTransportException

        connection = hive.connect(HOST, self.port, username="exdate")
        try:
            cursor = connection.cursor()
            cursor.execute(statement)
            return list(cursor.fetchall())
        finally:
            with suppress(TTransportException):  # Spark may drop a session as it closes it.
                connection.close()

    def empty(self) -> None:
        for (schema,) in self.sql("show databases"):
            if schema != "default":
                self.sql(f"drop database {schema} cascade")


def free_port() -> int:
    with socket.create_server((HOST, 0)) as unused:
        return int(unused.getsockname()[1])


def flags(folder: Path, port: int) -> list[str]:
    """Writes a profile for the server on that port, and returns the flags of `exdate run`."""
    output = {"type": "spark", "method": "thrift", "host": HOST, "port": port, "user": "exdate"}
    output |= {"schema": "exdate", "threads": 2, "poll_interval": 1}
    folder.mkdir(parents=True, exist_ok=True)
    profile = {"exdate": {"target": TARGET, "outputs": {TARGET: output}}}
    (folder / "profiles.yml").write_text(yaml.safe_dump(profile))
    return ["--profiles-dir", str(folder), "--target", TARGET, "--stage", str(folder / "stage")]


@contextmanager
def server(folder: Path, settings: dict[str, str] | None = None) -> Iterator[Server]:
    folder.mkdir(parents=True, exist_ok=True)
    home, port, log = Path(str(files("pyspark"))), free_port(), folder / "server.log"
    settings = {**LOCAL, "spark.local.dir": str(folder / "scratch"), **(settings or {})}
    command = [
        *(str(home / "bin" / "spark-submit"), "--master", "local[*]"),
        *("--class", "org.apache.spark.sql.hive.thriftserver.HiveThriftServer2"),
        *(part for item in settings.items() for part in ("--conf", "=".join(item))),
        *("spark-internal", "--hiveconf", f"hive.server2.thrift.bind.host={HOST}"),
        *("--hiveconf", f"hive.server2.thrift.port={port}"),
    ]
    own = {"SPARK_HOME": str(home), "SPARK_LOCAL_IP": HOST, "PYSPARK_PYTHON": sys.executable}
    with log.open("wb") as output:  # spark-submit ends in exec, so this process is the server.
        process = subprocess.Popen(
            command, cwd=folder, env=os.environ | own, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + _SECONDS_TO_START
        while not _is_listening(port):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The Thrift server did not start:\n{log.read_text()[-3000:]}")
            time.sleep(0.5)
        yield Server(port, process)
    finally:
        process.kill()
        process.wait()


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0
