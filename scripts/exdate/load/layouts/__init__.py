"""Every layout that can be read. A new file format is one module, listed here."""

from exdate.load.layouts import action_lists, bhavcopy, clearing, market_lots, own

LAYOUTS = [
    layout
    for module in (own, clearing, bhavcopy, market_lots, action_lists)
    for layout in module.LAYOUTS
]
