"""What a circular is: its number, its day, its subject, and the security that it is about."""

import re
from collections.abc import Sequence

from exdate.load.circulars.document import LETTERHEAD, Document, Doubt, the_one
from exdate.load.circulars.spelling import DATE, EX_DATE, SCHEME, SYMBOL, iso_date

_REFERENCE = r"download(?: ref(?:erence)?\.?)? ?(?:no|number)\b[ .:-]*([a-z]+ ?/ ?[a-z]+ ?/ ?\d+)"
_SALUTATION = (
    r"(?-i:\b(?:To,? )?(?:All|Dear|ALL|DEAR) (?:[A-Z]\w+ ){0,2}(?:Members?|MEMBERS?)\b(?! [a-z]))"
)
_OPENING = (
    r"\b(?:in (?:pursuance|continuation|partial|terms of|accordance)|pursuant|further to"
    r"|this (?:is|has|circular)|with reference|members (?:are|may)|particulars|as per)\b"
)
_ADJUSTMENT = (
    r"\badjustments? (?:of|in|to|for) (?:the )?(?:stock |equity )?"
    r"(?:futures? ?(?:and|&|/) ?options?|f ?& ?o|derivatives?|futures?|options?)"
    r"(?: \(f&o\))? contracts?\b"
)
_DIGEST = r"consolidated circular|master circular"
_LOOK_ALIKE = rf"cross[- ]?margin|weightage|\bsme\b|{_DIGEST}"
_NO_SYMBOL = (
    r"(?!(?:BONUS|SPLIT|RIGHTS|DIVIDEND|(?:DE)?MERGER|REVISED|UPDATED?|INDIA|EXPIRY|COMPANY"
    r"|SECURITY|STRIKE|INSTRUMENT|OLD|NAME|TYPE|EX|F&O|NSE|OPTSTK|FUTSTK"
    rf"|SEBI|NCLT?|NSCCL|EOD|MTM|CM|FO|T|FUTURES?|OPTIONS?|THE|ALL|CONTRACTS?|DERIVATIVES?"
    rf"|SEGMENT|STOCKS?|[A-Z]{{0,6}}NIFTY\w*)\b|(?i:{DATE}))"
)
_SYMBOL = rf"{_NO_SYMBOL}({SYMBOL})"
_NOT_A_NAME = r"(?! (?:\(?india\b|limited|ltd))"
_RUNS_ITS_COURSE = (
    r"\brespective|\bholiday|\b(?:new|fresh|further) (?:\w+ ){0,2}(?:months?|expir|contracts)"
    r"|\b(?:till|until|up ?to|on|to) (?:the|their|its) (?:\w+ ){0,2}(?:expir|maturit)|run out"
)
_HEAD = 1500


def is_circular(document: Document) -> bool:
    """Of NSE or its clearing house. BSE's notices have the same subjects, and other symbols."""
    if document.find(_REFERENCE, end=_HEAD):
        return True
    if document.find(r"\bnotice no\b|\bscrip code\b", end=_HEAD):
        return False
    if re.search(LETTERHEAD, document.letterhead, re.IGNORECASE) and _salutations(document):
        return True
    return bool(document.find(_ADJUSTMENT, end=_HEAD) and document.find(_OPENING, end=_HEAD))


def body_start(document: Document) -> int:
    """Where the heading and the subject end."""
    openings = document.find(_OPENING, end=_HEAD)
    return openings[0].start() if openings else _HEAD


def has_adjustment_subject(document: Document) -> bool:
    end = body_start(document)
    return bool(document.find(_ADJUSTMENT, end=end)) and not document.find(_LOOK_ALIKE, end=end)


def mentions_an_adjustment(document: Document) -> bool:
    """Under another subject, a circular may still withdraw, correct or make an adjustment."""
    if len(_salutations(document)) > 1:
        return bool(document.find(_ADJUSTMENT))
    if document.find(_LOOK_ALIKE, end=body_start(document)):
        return False
    end = 2 * _HEAD
    return bool(
        document.find(rf"{_ADJUSTMENT} in the (?:underlying )?security", end=end)
        or (
            document.find(r"\bex[- ]?date", end=end)
            and document.find(r"futures? (?:and|&) options? contract|f&o contract", end=end)
            and document.find(r"\badjust", end=end)
        )
    )


def mentions_an_action(document: Document, symbol: str | None) -> bool:
    """One that is withdrawn may be named with no word of an adjustment."""
    action = (
        rf"{EX_DATE}|record date|corporate action|\b(?:bonus|split|dividend|rights issue)\b"
        r"|\b(?:de-?)?merger|early expiry|not expire"
    )
    is_ours = symbol or "/FAOP/" in (number(document) or "")
    is_look_alike = document.find(_LOOK_ALIKE, end=body_start(document))
    return bool(is_ours and not is_look_alike and document.find(action, end=2 * _HEAD))


def mentions_a_closure(document: Document, symbol: str | None) -> bool:
    """So that one in words that cannot be read is not taken for another subject."""
    ending = r"\b(?:expir|clos(?:ed|ure)|terminat|cease|discontinu|last trading)"
    return bool(
        symbol
        and not document.find(_LOOK_ALIKE, end=body_start(document))
        and (
            document.find(rf"{SCHEME}|\b(?:early|premature) (?:expiry|closure|termination)")
            or (document.find(r"\bexclu[ds]|\bdiscontinu") and not document.find(_RUNS_ITS_COURSE))
        )
        and document.find(rf"contracts[^.]{{0,150}}{ending}|{ending}[^.]{{0,60}}contracts")
    )


def is_on_one_security(document: Document, symbol: str | None) -> bool:
    """Unlike one that moves the whole market's expiries, or gathers the year's rules."""
    if document.find(_DIGEST, end=min(body_start(document), 400)):
        return False
    return bool(symbol or document.find(rf"{SCHEME}|\bexclu[ds]"))


def check_alone(document: Document) -> None:
    if len(_salutations(document)) > 1:
        raise Doubt("The file holds more than one circular. Give each as a file of its own.")


def _salutations(document: Document) -> list[int]:
    found = [m.start() for m in document.find(_SALUTATION) if m.start() in document.starts]
    # "To All Members" and "Dear Members" may open one circular together.
    return [at for at, last in zip(found, [-_HEAD, *found], strict=False) if at - last > 200]


def number(document: Document) -> str | None:
    found = document.find(_REFERENCE, end=body_start(document))
    return found[0][1].replace(" ", "").upper() if found else None


def issue_date(document: Document) -> str | None:
    subject = document.find(rf"{_ADJUSTMENT}|\bsub(?:ject)? ?:", end=_HEAD)
    starts = [*(match.start() for match in subject), *_salutations(document)]
    end = min([body_start(document), *starts])
    return the_one("date of issue", (iso_date(m[0]) for m in document.find(DATE, end=end)))


def symbol(document: Document, closing: Sequence[tuple[int, int]] = ()) -> str | None:
    """By the surest way in which one is named. `closing` are the sentences that end contracts."""
    named = [
        rf"\bsymbol[ :-]+{_SYMBOL}",
        rf"\bunderlying(?: security)? as {_SYMBOL}{_NOT_A_NAME}(?! (?-i:[A-Z&]+) )",
        rf"{_SYMBOL}_ ?<? ?member ?code",
    ]
    found = [*_in_subject(document), *(m[1] for each in named for m in document.find(each))]
    head = [(0, min(body_start(document), 400))]
    alone = rf"{_SYMBOL}{_NOT_A_NAME}(?! (?-i:[A-Z&]{{2,}}) )"
    held = rf"\b(?:(?:contracts?|positions?) (?:on|in|of)|underlying|security|stock) {alone}"
    bracketed = rf"\b(?:limited|ltd\.?) ?\({alone}"
    whole = [(0, len(document.text))]
    if closing:
        # A merger's circular names the other company too, whose contracts go on.
        found = [
            match[1] for span in [*closing, *head] for match in document.find(held, *span)
        ] or found
    for pattern, spans in [
        (held, head),
        (bracketed, closing),
        (rf"{bracketed}|\b(?:security|underlying|(?:FUT|OPT)STK) {alone}", whole),
        (rf"\b(?:on|in|of|for|with) {alone}|{alone} (?:futures|contracts|shall|will)", closing),
        (rf"\bsymbol (?:\w+ ){{0,3}}1 (?:[\w&. ]+? (?:limited|ltd\.?) )?{_SYMBOL}(?!.* 2 )", whole),
        (rf"(?:\b(?:on|in|of|for)| -) {alone}", head),
    ]:
        matches = (match for span in spans for match in document.find(pattern, *span))
        found = found or [match[match.lastindex or 0] for match in matches]
    return the_one("symbol", found)


def _in_subject(document: Document) -> list[str]:
    end = body_start(document)
    lead = r" (?:in|of|on|for)(?: the)?(?: underlying)?(?: securit(?:y|ies)| stock)?[ :-]+"
    for subject in document.find(_ADJUSTMENT + lead, end=end):
        rest = document.text[subject.end() : min(end, subject.end() + 200)]
        rest = re.split(r"(?i) (?:on account|due to|- |dear |symbol\b)", rest)[0].strip(" .,")
        if re.fullmatch(rf"{_SYMBOL}(?:(?:, | and ){_SYMBOL})*", rest):
            return re.findall(_SYMBOL, rest)
        return re.findall(rf"(?i)\( ?{_SYMBOL} ?\){_NOT_A_NAME}", rest)
    return []
