"""Reads the exchange's PURPOSE text into terms, still as text.

Each known phrase is cut out of the text. If anything is left but harmless words, such as a stray
number, a percent sign or "debentures", the whole text goes to a person for review.
"""

import re
from difflib import get_close_matches
from functools import cache

Terms = dict[str, str]

_RUPEES = r"(?:(?:rs|re|r e|inr|₹)\.?[ -]*)*"
# "Rs .50" and "Re.50" may mean fifty paise, and "Rs 050" has lost its point.
_AMOUNT = r"(?<!re\.(?=\d\d(?!\.)))(?<! \.)(?:0|[1-9]\d*(?:,\d{3})*)(?:\.\d+)?(?![\d,]*\d)"
_PER_SHARE = r"(?: ?/-?)?(?: per)?(?: (?:equity |eq )?sh(?:are)?)?"
_RATIO = r"(?P<new_shares>\d+(?:\.\d+)?) ?: ?(?P<held_shares>\d+(?:\.\d+)?)"
_FACE_VALUES = (
    rf"[ :-]*(?:from|frm)? ?{_RUPEES}(?P<old_face_value>{_AMOUNT}){_PER_SHARE}(?: each)?"
    rf" ?to ?{_RUPEES}(?P<new_face_value>{_AMOUNT})"
)
_PHRASES = {
    "bonus": rf"\bbon(?:us)?(?: issue| shares?)?[ :-]*{_RATIO}",
    "split": r"(?:(?:face valu\w|fv) ?spl(?:i?t)?|(?:stock )?split|sub[- ]?division)"
    rf"(?: ?\(sub[- ]?division\))?{_FACE_VALUES}",
    "consolidation": rf"consolidation(?: of (?:equity )?shares)?{_FACE_VALUES}",
    "rights": rf"\brig(?:ht|th)s?(?: issue|-eq)?[ :-]*{_RATIO}(?: partly paid)? ?"
    rf"(?:at par|(?:@|at) ?(?:premium|prem|prm)(?: of)? ?{_RUPEES}(?P<premium>{_AMOUNT}))",
    "dividend": r"(?:(?P<dividend_label>special|spl|interim|int|final) ?)?"
    r"(?:d?ivid(?:end|ned|ed)|divdend|div)(?: of)?[ :*\ufffd-]*"
    rf"{_RUPEES}(?P<dividend>{_AMOUNT})",
    "demerger": r"\bde-?merger\b",
    "merger": r"^merger$",
}
_LABELS = {"spl": "special", "int": "interim"}
_HARMLESS = """
    agm egm annual general annualgeneral meeting extra ordinary extraordinary adjourned
    book closure closing bc record date dates dt start end purpose rate revised rev updated
    interim int final special additional first second third fourth one time
    per pr er pe r e share shares sh equity eq each and plus of the in
    buy back buyback interest payment redemption election elctn director shareholders
    change registrar transfer agent
""".split()  # noqa: SIM905


@cache
def _is_harmless(word: str) -> bool:
    """The list is typed by hand: "meeing", "sahre", "purppose"."""
    return word in _HARMLESS or (
        len(word) > 3 and bool(get_close_matches(word, _HARMLESS, n=1, cutoff=0.8))
    )


@cache
def read_purpose(purpose: str) -> list[Terms]:
    """The actions in a text: a single `none` if it has none, a single `review` if unsure."""
    plain = re.sub("[\u2010-\u2015]", "-", " ".join(purpose.lower().split()))
    rest = re.sub(r"\b\d(st|nd|rd|th)\b", "", plain)
    actions = []
    for action, phrase in _PHRASES.items():
        for match in re.finditer(phrase, rest):
            terms = {name: term for name, term in match.groupdict().items() if term}
            if label := terms.get("dividend_label"):
                terms["dividend_label"] = _LABELS.get(label, label)
            if action == "rights":
                terms.setdefault("premium", "0")
            actions.append({"action": action, **terms})
        rest = re.sub(phrase, " ", rest)
    words = re.findall(r"[^\s/()&+.,;:-]+", rest)
    if all(word.isalpha() and _is_harmless(word) for word in words) and (actions or words):
        return actions or [{"action": "none"}]
    return [{"action": "review"}]
