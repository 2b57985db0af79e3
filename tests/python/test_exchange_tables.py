"""`select *` from each of the exchange's files is typed as the loader's copy of that file is."""

import shutil
import zipfile

import duckdb
import pytest

from support import DATA, dbt_prod, exdate, needs_shared, query, write_input

pytestmark = [pytest.mark.slow, needs_shared]

FILES = {
    "contracts": ["BhavCopy_NSE_FO_0_0_0_20250206_F_0000.csv.zip", "fo15JUN2022bhav.csv.zip"],
    "contract_master": ["NSE_FO_contract_05072024.csv.gz"],
    "cash_closes": [
        "BhavCopy_NSE_CM_0_0_0_20250829_F_0000.csv",
        "sec_bhavdata_full_03012025.csv",
        "cm13JUL2020bhav.csv.zip",
    ],
    "corporate_actions": ["CF-CA-equities.csv", "bc16122025.csv"],
    "positions": ["Position_NCL_FO.csv"],
}
HELD = {
    **{"Sgmt": "FO", "Src": "NCL", "BizDt": "2025-02-06", "ClrMmbId": "M50"},
    **{"BrkrOrCtdnPtcptId": "T1", "ClntTp": "C", "ClntId": "H4", "FinInstrmTp": "STO"},
    **{"TckrSymb": "GAIL", "XpryDt": "2025-02-27", "StrkPric": "172.50", "OptnTp": "CE"},
    **{"NewBrdLotQty": 2350, "OpngLngQty": 1, "PstExrcAssgndLngQty": 0},
    **{"PstExrcAssgndShrtQty": 4700, "SttlmPric": "3.10"},
}
# With no loader to mend them, the oddest texts are open questions. test_purpose.py compares those.
ROWS = {
    "corporate_actions": "* from {} where purpose not in "
    "(select purpose from staging.stg_corporate_actions where action = 'review')"
}


def unpacked(name, folder):
    if not (found := next(DATA.glob(f"*exchange_files/{name}"), None)):
        return folder / name
    if found.suffix != ".zip":
        return shutil.copy(found, folder)
    with zipfile.ZipFile(found) as archive:
        return archive.extract(archive.namelist()[0], folder)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    base = tmp_path_factory.mktemp("tables")
    other = HELD | {"Src": "ICCL", "ClntId": "ELSEWHERE"}
    folder = write_input(base / "in", Position_NCL_FO=[HELD, other])
    paths = {name: [unpacked(file, folder) for file in files] for name, files in FILES.items()}
    out = base / "out"
    exdate("load", folder, "--out", out)
    staging = ["run", "-s", *(f"+stg_{name}" for name in FILES)]
    dbt_prod(out, *staging)
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("create schema loaded")
        for name, files in paths.items():
            db.execute(f"create table loaded.{name} as from staging.stg_{name}")
            tables = " union all by name ".join(f"from read_csv('{file}')" for file in files)
            db.execute(f"create table raw.nse_{name} as {tables}")
    dbt_prod(
        out, *staging, "--vars", str({f"exdate_{name}_table": f"nse_{name}" for name in FILES})
    )
    return out


@pytest.mark.parametrize("name", FILES)
def test_the_table_gives_the_rows_of_the_file(out, name):
    cells = "columns(lambda c: c not in ('source_file', 'source_line') and c not like 'written%')"
    loaded, table = (
        f"select {cells} from ({'select ' + ROWS.get(name, '* from {}').format(relation)})"
        for relation in (f"loaded.{name}", f"staging.stg_{name}")
    )
    assert query(out, f"select distinct source_file from staging.stg_{name}") == [(f"nse_{name}",)]
    assert query(out, f"{table} limit 1")
    assert (
        query(out, f"({loaded} except all {table}) union all ({table} except all {loaded}) limit 5")
        == []
    )
