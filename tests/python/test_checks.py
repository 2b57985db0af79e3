"""Each check on the results must be able to fail."""

import duckdb
import pytest

from support import dbt_prod, exdate, query

pytestmark = pytest.mark.slow

DAMAGE = {
    "HCC": "delete from marts.adjusted_positions where {} and client_code = 'BRH1'",
    "CONCOR": "update marts.adjusted_positions set adjusted_long_quantity = 1562 where {} "
    "and long_quantity > 0",
    "LT": "update marts.adjusted_positions set carry_forward_long_value = "
    "carry_forward_long_value + 0.01 where {} and instrument = 'FUTSTK' and long_quantity > 0",
    "CROMPGREAV": "update marts.adjusted_positions set adjusted_long_quantity = "
    "adjusted_short_quantity, adjusted_short_quantity = adjusted_long_quantity where {}",
    "BAJAJ-AUTO": "insert into marts.adjusted_positions from marts.adjusted_positions where {0}; "
    "update marts.member_summary set adjusted_long_quantity = 1 where {0}",
}


def test_damaged_results_fail_the_build_and_are_not_exported(sample_copy):
    with duckdb.connect(sample_copy / "warehouse.duckdb") as db:
        for symbol, statement in DAMAGE.items():
            db.execute(statement.format(f"symbol = '{symbol}'"))
    log = dbt_prod(sample_copy, "build", "-s", "warehouse_state", "check_failures+", status=1)
    assert "Failure in test results_pass_every_check" in log
    assert set(query(sample_copy, "select symbol, check_name from marts.check_failures")) == {
        ("HCC", "positions_accounted_for"),
        ("CONCOR", "contracts_unchanged"),
        ("LT", "value_carried_forward"),
        ("CROMPGREAV", "sides_kept"),
        ("CROMPGREAV", "contracts_unchanged"),
        ("BAJAJ-AUTO", "no_key_doubled"),
        ("BAJAJ-AUTO", "positions_accounted_for"),
        *((symbol, "member_files_agree") for symbol in ["BAJAJ-AUTO", "HCC", "CONCOR", "LT"]),
        ("CROMPGREAV", "member_files_agree"),
    }
    assert "failed its checks" in exdate("export", "--out", sample_copy, status=1)
