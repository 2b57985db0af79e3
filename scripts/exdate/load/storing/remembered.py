"""What earlier runs kept of actions. It comes back as input, so the loader makes room for it."""

from typing import Any

from exdate.engine import warehouse
from exdate.engine.warehouse import Connection


def actions(db: Connection) -> list[tuple[Any, ...]]:
    """Each symbol and ex-date. Format 3 kept no claims, and its results stand in for them."""
    marts = ("kept_claims", "adjustments", "unconfirmed_contracts")
    each = (f"select symbol, ex_date::text from {warehouse.mart(db, name)}" for name in marts)
    return db.execute(" union ".join(each)).fetchall()


def symbol_changes(db: Connection) -> list[tuple[Any, ...]]:
    claims = warehouse.mart(db, "kept_claims")
    return db.execute(f"select symbol, new_symbol from {claims} where action = 'rename'").fetchall()
