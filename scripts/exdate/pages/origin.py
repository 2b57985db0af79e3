"""What gave an action's terms. The report, the preview, the notices and `explain` all ask."""

from exdate.engine.warehouse import Row

NAMES = {
    "typed": "a typed row",
    "circular": "the circular",
    "list": "NSE's list",
    "contracts": "the exchange's contracts",
}


def giver(action: Row) -> str | None:
    """A key of NAMES. `terms_source` names the contracts even where they only confirmed."""
    source: str | None = action["terms_source"]
    if source != "contracts":
        return source
    if action["purpose"]:
        return "list"
    if action["source_page"]:
        return "circular"
    if not action["source_file"]:  # remembered from an earlier night
        return None
    # An early end has no terms but its date, so it is all that the contracts can give alone.
    return "typed" if action["dividend"] or action["factor"] else "contracts"
