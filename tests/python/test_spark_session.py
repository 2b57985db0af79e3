"""The route with no server: `dbt build` in a local Spark session, then `exdate export`."""

import duckdb
import pytest
import yaml

from benchmark import thrift_server
from support import BIN, ROOT, member_files, shell

pytestmark = pytest.mark.spark


def test_dbt_builds_the_sample_in_a_session_and_export_reads_it(sample, tmp_path):
    settings = {"spark.master": "local[2]", **thrift_server.LOCAL, **thrift_server.FOR_FEW_ROWS}
    output = {"type": "spark", "method": "session", "host": "localhost", "schema": "exdate"}
    outputs = {"sample": {**output, "server_side_parameters": settings}}
    profile = {"exdate": {"target": "sample", "outputs": outputs}}
    (tmp_path / "profiles.yml").write_text(yaml.safe_dump(profile))
    here = {"cwd": tmp_path, "SPARK_LOCAL_IP": thrift_server.HOST}
    shell(
        *(BIN / "dbt", "build", "--project-dir", ROOT, "--profiles-dir", tmp_path),
        *("--target-path", tmp_path / "target", "--log-path", tmp_path / "logs"),
        *("--exclude", "test_type:unit"),
        **here,
    )
    shell(BIN / "exdate", "export", "--profiles-dir", ".", "--out", "out", **here)
    assert member_files(tmp_path / "out") == member_files(sample)
    # The seeds have no line numbers, so Spark numbered their rows.
    positions = tmp_path / "spark-warehouse/staging.db/stg_positions/*.parquet"
    lines = duckdb.sql(f"select source_line from '{positions}' order by 1").fetchall()
    assert lines == [(line,) for line in range(1, 31)]
