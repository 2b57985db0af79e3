"""Mends the exchange's PURPOSE text into its usual wording, which the model stg_purposes reads.

Spelling is mended, then each known phrase is cut out of the text. If anything is left but harmless
words, such as a stray number, a percent sign or "debentures", the text is not mended, and goes to a
person for review.
"""

import re
from difflib import get_close_matches
from functools import cache

Terms = dict[str, str]
NO_ACTION = "No Action"

_RUPEE = r"(?:rs|re|r e|inr|rupees?|₹)"
_RUPEES = rf"(?:{_RUPEE}\.?[ -]*)*"
# "Rs .50" and "Re.50" may mean fifty paise, and "Rs 050" has lost its point.
_AMOUNT = r"(?<!re\.(?=\d\d(?!\.)))(?<! \.)(?:0|[1-9]\d*(?:,\d{3})*)(?:\.\d+)?(?![\d,]*\d)"
_PER_SHARE = r"(?: ?/-?)?(?: per)?(?: (?:equity |eq )?sh(?:are)?)?"
_RATIO = (
    r"[ :-]*(?:(?:in (?:the )?)?ratio(?: of)?[ :-]*)?"
    r"(?P<new_shares>\d+(?:\.\d+)?)(?: ?: ?| (?:shares? )?for (?:every )?)"
    r"(?P<held_shares>\d+(?:\.\d+)?)(?: shares?(?: held)?)?"
)
_FACE = r"(?:(?:an? |the )?(?:old |new )?(?:face value|f\.?v\.?)[ :-]*(?:of )?)?"
_SHARES_OF = r"(?:(?:equity )?shares? (?:of |with )?)?"
_FACE_VALUES = (
    rf"(?: of (?:equity )?shares| (?:of|in) face value)?[ :(-]*{_FACE}(?:from|of)? ?"
    rf"{_SHARES_OF}{_FACE}{_RUPEES}(?P<old_face_value>{_AMOUNT}){_PER_SHARE}(?: each)?"
    rf" ?(?:in)?to ?{_SHARES_OF}{_FACE}{_RUPEES}(?P<new_face_value>{_AMOUNT})"
)
_LABEL = r"\b(?:special|interim|final)\b"
_PHRASES = {
    "bonus": rf"\bbon(?:us)?(?: issue| shares?)?{_RATIO}",
    "split": r"(?:(?:face valu\w|fv) ?spl(?:i?t)?|(?:stock |share )?split|sub[- ]?division)"
    rf"(?: ?\(sub[- ]?division\))?{_FACE_VALUES}",
    "consolidation": rf"(?:face value )?consolidation{_FACE_VALUES}",
    "rights": rf"\brig(?:ht|th)s?(?: issue|-eq)?{_RATIO}(?: partly paid)? ?"
    rf"(?:(?:at|@) ?par|(?:@|at)? ?(?:a )?premium(?: of)?[ :-]*{_RUPEES}(?P<premium>{_AMOUNT}))",
    # With no rupee sign, "Dividend 2019" names a year.
    "dividend": rf"(?:{_LABEL} )??(?:(?P<dividend_label>{_LABEL})[ -]*)?(?:cash )?\bdividend"
    rf"(?: of| @)?[ :*\ufffd-]*(?!(?:19|20)\d\d\b(?! ?(?:/-|per|\.\d)))"
    rf"{_RUPEES}(?P<dividend>{_AMOUNT})(?: ?{_RUPEE}\b)?(?:{_PER_SHARE} ?\({_LABEL}\))?",
    "demerger": r"\b(?:scheme of (?:arrangement (?:in the nature of |of |[(-] ?)?)?)?de-?merger\b",
    "merger": r"^merger$",
    # Money that is called on partly paid shares, which have no contracts.
    "none": r"\b(?:(?:first|second|third|final) (?:and final )?(?:call|cl)(?: money)?|call money)\b"
    rf"(?: of)?[ :-]*{_RUPEES}(?:{_AMOUNT})?",
}
_USUAL = {
    "bonus": "Bonus {new_shares}:{held_shares}",
    "split": "Face Value Split From Rs {old_face_value} To Rs {new_face_value}",
    "consolidation": "Consolidation From Rs {old_face_value} To Rs {new_face_value}",
    "rights": "Rights {new_shares}:{held_shares} @ Premium Rs {premium}",
    "dividend": "{dividend_label} Dividend Rs {dividend}",
    "demerger": "Demerger",
    "merger": "Merger",
    "none": NO_ACTION,
    "review": "",
}
# Each puts a way of writing into the order and the words that the phrases expect.
_REWORDINGS = [
    (r"[\u2010-\u2015]", "-"),
    (r"\b\d(?:st|nd|rd|th)\b", ""),
    (r"(?<=[a-z]) ([a-z])dividend", r"\1 dividend"),
    (r"(?<=[a-z]{3})(?=dividend)|(?<=\bint|\bspl|\bfin)(?=div\b)|(?<=\bsp)(?=div\b)", " "),
    (r"\bint(?=[ .-]*div)\.?", "interim"),
    (r"\bspl?(?=[ .-]*div)\.?", "special"),
    (rf"\bdiv(?:idend)?[ :-]+({_LABEL})(?=[ :-]*{_RUPEE})", r"\1 dividend"),
    (rf"(\bdiv.*(?:[+&/]|\band|\bplus) ?)(?:special|spl)(?=[ :-]*{_RUPEE})", r"\1special dividend"),
    (r"(?<=dividend - )s (?=\d+/-)", "rs "),
    (rf"\b({_RUPEE}) per ([\d.]+) share", r"\1 \2 per share"),
]
_SPELLINGS = {
    short: word
    for word, shorts in {
        "dividend": "div",
        "final": "fin fnl",
        "from": "frm",
        "premium": "prem prm",
        "book": "bokk",
        "part": "prt",
        "redemption": "rdmptn",
        "amount": "amt",
    }.items()
    for short in shorts.split()
}
# Not "special" or "final": with no amount, they are what is left of a dividend that was cut short.
_HARMLESS = """
    agm egm annual general annualgeneral meeting extra ordinary extraordinary adjourned
    postal ballot voting book closure closing bc record date dates dt start end
    purpose rate revised rev updated int additional first second third fourth one time
    per pr er pe r e share shares sh equity eq each and plus of the in to
    buy back buyback interest payment amount part partial redemption bonds bondholders
    election elctn director shareholders change registrar transfer agent
""".split()  # noqa: SIM905
_VOCABULARY = [*_HARMLESS, "dividend", "interim", "special", "final", "premium", "consolidation"]
# A letter or two from a known word, but words in their own right.
_LOOK_ALIKES = {"reversed", "reverse", "four", "thirty", "bonus", "consolidated", "partly", "into"}
# A dividend in brackets, or a revised one, may restate another and not add to it.
_RESTATED = r"dividend\D*\d.*(?:\([^)]*|\brev(?:ised)? (?:\w+ )?)dividend"


@cache
def _mend(word: str) -> str:
    """The list is typed by hand: "meeing", "sahre", "dividned"."""
    if word in _SPELLINGS:
        return _SPELLINGS[word]
    if len(word) < 4 or word in _VOCABULARY or word in _LOOK_ALIKES:
        return word
    return next(iter(get_close_matches(word, _VOCABULARY, n=1, cutoff=0.8)), word)


_PATTERNS = {action: re.compile(phrase) for action, phrase in _PHRASES.items()}
_REWORDING_PATTERNS = [(re.compile(pattern), words) for pattern, words in _REWORDINGS]
_HARMLESS_WORDS = frozenset(_HARMLESS)


@cache
def read_purpose(purpose: str) -> list[Terms]:
    """The actions in a text: a single `none` if it has none, a single `review` if unsure."""
    rest = " ".join(purpose.lower().split())
    for pattern, words in _REWORDING_PATTERNS:
        rest = pattern.sub(words, rest)
    plain = rest = re.sub("[a-z]+", lambda word: _mend(word[0]), rest)
    actions: list[Terms] = []
    for action, phrase in _PATTERNS.items():
        for match in phrase.finditer(rest):
            terms = {name: term for name, term in match.groupdict().items() if term}
            if action == "rights":
                terms.setdefault("premium", "0")
            actions.append({"action": action, **terms})
        rest = phrase.sub(" ", rest)
    words_left = re.findall(r"[^\s/()&+.,;:-]+", rest)
    others = [terms["action"] for terms in actions if terms["action"] != "dividend"]
    if (
        _HARMLESS_WORDS.issuperset(words_left)
        and (actions or words_left)
        and len(others) == len(set(others))
        and not re.search(_RESTATED, plain)
    ):
        return [terms for terms in actions if terms["action"] != "none"] or [{"action": "none"}]
    return [{"action": "review"}]


def usual_wording(purpose: str) -> str:
    """Empty where the text is not understood."""
    phrases = (
        _USUAL[terms["action"]].format_map({"dividend_label": "", **terms}).strip()
        for terms in read_purpose(purpose)
    )
    return "/".join(phrases).replace(",", "")
