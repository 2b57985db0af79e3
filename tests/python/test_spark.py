"""The same input built by DuckDB and by a local Spark session: all results must be equal."""

import json
import shutil
import sys

import duckdb
import pytest

import bad_rows
import test_rules
from exdate import project
from oracle import Book
from support import (
    BIN,
    ROOT,
    action,
    dbt_prod,
    exdate,
    member_files,
    option,
    query,
    shell,
    write_input,
)
from test_saved_forms import DATES

pytestmark = pytest.mark.spark

PROFILE = """
exdate:
  target: spark
  outputs:
    spark:
      type: spark
      method: session
      host: localhost
      schema: exdate
      server_side_parameters:
        spark.master: local[2]
        spark.driver.host: 127.0.0.1
        spark.driver.memory: 4g
        spark.ui.enabled: "false"
        spark.ui.showConsoleProgress: "false"
        spark.sql.shuffle.partitions: "2"
        spark.sql.codegen.wholeStage: "false"
"""
# Spark keeps one session to a process, so one process registers the input, builds and reads back.
DRIVER = """
import json, pathlib, sys, yaml
from dbt.cli.main import dbtRunner
from pyspark.sql import SparkSession

builder = SparkSession.builder.enableHiveSupport()
profile = yaml.safe_load(open("profiles.yml"))["exdate"]["outputs"]["spark"]
for name, setting in profile["server_side_parameters"].items():
    builder = builder.config(name, setting)
spark = builder.getOrCreate()
spark.sql("create database if not exists raw")
for path in pathlib.Path("raw").glob("*.parquet"):
    spark.read.parquet(str(path)).write.mode("overwrite").saveAsTable(f"raw.{path.stem}")
outcome = dbtRunner().invoke(sys.argv[1:])
found = {"failed": [r.node.name for r in outcome.result if r.status in ("fail", "error")]}
for table in spark.sql("show tables in marts").collect():
    mart = spark.table(f"marts.{table.tableName}")
    as_text = mart.selectExpr(*(f"cast({name} as string) as {name}" for name in mart.columns))
    found[table.tableName] = [row.asDict() for row in as_text.collect()]
json.dump(found, open("found.json", "w"))
"""
OF_ONE_BUILD = {"run_id", "run_at", "engine_version"}


def build_on_both(base, *inputs, failing=()):
    out, spark = base / "duckdb", base / "spark"
    exdate("load", *inputs, "--out", out)
    (spark / "raw").mkdir(parents=True, exist_ok=True)
    with duckdb.connect(out / "warehouse.duckdb", read_only=True) as db:
        for table in project.raw_tables():
            db.table(f"raw.{table}").write_parquet(str(spark / "raw" / f"{table}.parquet"))
    dbt_prod(out, "build", status=1 if failing else 0)
    (spark / "profiles.yml").write_text(PROFILE)
    log = shell(
        *(sys.executable, "-c", DRIVER, "build", "--project-dir", ROOT, "--profiles-dir", spark),
        *("--target-path", spark / "target", "--log-path", spark / "logs"),
        *("--exclude", "test_type:generic"),
        cwd=spark,
        SPARK_LOCAL_IP="127.0.0.1",
    )
    marts = json.loads((spark / "found.json").read_text())
    assert marts.pop("failed") == list(failing), log
    tables = query(out, "select table_name from duckdb_tables() where schema_name = 'marts'")
    assert set(marts) == {name for (name,) in tables}
    for name, rows in marts.items():
        described = query(out, f"describe marts.{name}")
        columns = [column for column, *_ in described if column not in OF_ONE_BUILD]
        ours = query(out, f"select {', '.join(f'{c}::text' for c in columns)} from marts.{name}")
        theirs = [tuple(row[column] for column in columns) for row in rows]
        assert sorted(theirs, key=repr) == sorted(ours, key=repr), name
    return marts


def test_spark_gives_duckdbs_marts_problems_and_files(tmp_path):
    book = Book(symbols=630, seed=7)
    spelt = [
        option("CHAIN", position_date=day, client_code=f"\xa0D{n} ", long_quantity="1,25,000.0")
        for n, day in enumerate(DATES)
    ]
    folder = write_input(
        tmp_path / "in",
        positions=book.positions + test_rules.POSITIONS + spelt,
        actions=book.actions + test_rules.ACTIONS,
        **test_rules.OTHER_TABLES,
    )
    marts = build_on_both(tmp_path, folder, project.SAMPLE)
    assert len(marts["adjusted_positions"]) + len(marts["closed_positions"]) > 3000

    # Bad input must leave that history alone.
    bad = write_input(tmp_path / "bad", positions=bad_rows.POSITIONS, actions=bad_rows.ACTIONS)
    marts = build_on_both(tmp_path, bad, failing=["input_has_no_errors"])
    assert len(marts["input_problems"]) >= len(bad_rows.EXPECTED)

    # A rerun must replace its one date, and keep the rest.
    shutil.rmtree(folder)
    write_input(folder, positions=[option("CHAIN")], actions=[action("CHAIN")])
    build_on_both(tmp_path, folder)
    exdate("export", "--out", tmp_path / "duckdb")
    export = [BIN / "exdate", "export", "--profiles-dir", ".", "--target", "spark", "--out", "out"]
    shell(*export, cwd=tmp_path / "spark", SPARK_LOCAL_IP="127.0.0.1")
    files = member_files(tmp_path / "spark" / "out")
    assert len(files) > 2000
    assert files == member_files(tmp_path / "duckdb")
