"""Each check on the results must be able to fail, and before any result is published."""

import duckdb
import pytest

from support import dbt_prod, exdate, query

pytestmark = pytest.mark.slow

POSITIONS = "intermediate.rule_3_adjusted_average_prices"
DAMAGE = {
    "HCC": f"delete from {POSITIONS} where {{0}} and client_code = 'BRH1'",
    "CONCOR": f"update {POSITIONS} set adjusted_long_quantity = 1562 where {{0}} "
    "and long_quantity > 0",
    "LT": f"update {POSITIONS} set carry_forward_long_value = carry_forward_long_value + 0.01 "
    "where {0} and instrument = 'FUTSTK' and long_quantity > 0;"
    "delete from intermediate.int_action_record where {0};"
    "update intermediate.int_position_outcomes set outcome = 'no_action' where {0}",
    "CROMPGREAV": f"update {POSITIONS} set adjusted_long_quantity = adjusted_short_quantity, "
    "adjusted_short_quantity = adjusted_long_quantity where {0}",
    "BAJAJ-AUTO": f"insert into {POSITIONS} from {POSITIONS} where {{0}}",
}
RESULTS = ["adjusted_positions", "corporate_actions", "member_summary", "run_dates", "runs"]


def test_damaged_results_fail_the_build_and_change_no_mart(sample_copy):
    def results():
        return [query(sample_copy, f"from marts.{mart} order by all") for mart in RESULTS]

    before = results()
    others = ["tag:preview", "tag:reconcile"]
    dbt_prod(sample_copy, "run", "--exclude", "int_check_failures+", *others)
    with duckdb.connect(sample_copy / "warehouse.duckdb") as db:
        db.execute(f"""
            create table intermediate.stored as from {POSITIONS}; drop view {POSITIONS};
            alter table intermediate.stored rename to {POSITIONS.split(".")[1]}
        """)
        for symbol, statement in DAMAGE.items():
            db.execute(statement.format(f"symbol = '{symbol}'"))
    log = dbt_prod(
        sample_copy, "build", "-s", "int_check_failures+", "--exclude", *others, status=1
    )
    assert "Failure in test results_pass_every_check" in log
    failures = {
        ("HCC", "positions_accounted_for"),
        ("CONCOR", "contracts_unchanged"),
        ("LT", "value_carried_forward"),
        ("LT", "actions_recorded"),
        ("LT", "positions_accounted_for"),
        ("CROMPGREAV", "sides_kept"),
        ("CROMPGREAV", "contracts_unchanged"),
        ("BAJAJ-AUTO", "no_key_doubled"),
        ("BAJAJ-AUTO", "positions_accounted_for"),
        *((symbol, "member_files_agree") for symbol in DAMAGE),
    }
    assert (
        set(query(sample_copy, "select symbol, check_name from marts.check_failures")) == failures
    )
    refusals = "select symbol, field from marts.input_problems where code = 'check_failed'"
    assert set(query(sample_copy, refusals)) == failures
    assert results() == before
    assert "failed its checks" in exdate("export", "--out", sample_copy, status=1)
