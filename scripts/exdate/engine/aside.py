"""Rows that a history needs only while it builds. They wait in Parquet files, behind views.

A year's contracts pass through several working tables, and a DuckDB file keeps the space that it
once took. macros/working_relations.sql sets aside the models, and the loader the raw prices.
"""

from exdate.engine.warehouse import Connection

FOLDER_VARIABLE = "EXDATE_ASIDE"
SUFFIX = ".exdate_aside"


def withdraw(db: Connection) -> None:
    """The files go with the stage. Each view becomes an empty table, which no mart may build on."""
    views = "select schema_name || '.' || view_name from duckdb_views() where contains(sql, ?)"
    for (name,) in db.execute(views, [f"{SUFFIX}'"]).fetchall():
        db.execute(f"""
            create or replace temp table shape as from {name} limit 0;
            drop view {name};
            create table {name} as from shape;
            update intermediate.exdate_state set is_current = false where table_name = '{name}'
        """)
