"""A client's own page. Mail programs drop style sheets, so each tag carries its style."""

import re

from exdate.pages import render

_FONT = "font:14px/1.5 Arial,Helvetica,sans-serif;color:#1c2430"
_RULE = "border-bottom:1px solid #dde2e8"
_STYLED = {
    "<h2>": '<h2 style="font-size:22px;margin:0;padding:0 0 4px;border-bottom:2px solid #1c2430">',
    "<h3>": '<h3 style="font-size:18px;margin:24px 0 4px">',
    "<h4>": '<h4 style="font-size:15px;margin:18px 0 0">',
    "<p>": '<p style="margin:8px 0">',
    '<p class="note">': '<p style="margin:8px 0;font-size:13px;color:#515c6b">',
    "<table>": f'<table width="100%" cellpadding="4" cellspacing="0" style="{_FONT}">',
    "<th>": f'<th align="right" style="{_RULE};color:#515c6b">',
    "<tr><td>": f'<tr><td style="{_RULE};padding-left:0">',
    "<td>": f'<td align="right" width="30%" style="{_RULE};white-space:nowrap">',
    '<td class="now">': (
        f'<td align="right" width="30%" style="{_RULE};white-space:nowrap;font-weight:bold">'
    ),
}
_TAGS = re.compile("|".join(_STYLED))


def page(sheets: str, **context: object) -> str:
    """The input's text is escaped by now, so every tag in `sheets` is the template's own."""
    body = _TAGS.sub(lambda tag: _STYLED[tag[0]], sheets)
    return str(render.macros("mail.html").page(body, _FONT, **context))
