"""Every layout that is known by its header. A new file format is one module, listed here."""

from exdate.load.layouts import (
    action_lists,
    bhavcopy,
    cash_closes,
    clearing,
    contract_master,
    market_lots,
    own,
    site_json,
)

_MODULES = (own, clearing, bhavcopy, cash_closes, contract_master, market_lots, action_lists)
LAYOUTS = [layout for module in _MODULES for layout in module.LAYOUTS]
LAYOUTS.append(site_json.ACTIONS)  # People save that list as a CSV, with its keys as headings.
