"""Whether a circular may withdraw, defer or move its action.

The words for that are taken broadly, and a sentence that has them is never passed over. It looks
routine if it is about something else, or about contracts that will have expired, or about what
might happen. That only makes a warning of what would be a stop.
"""

import re

from exdate.load.circulars.document import Document
from exdate.load.circulars.spelling import DATE, EX_DATE, MONTH, any_of, iso_date, month_number

_CALLED_OFF = (
    r"withdr[ae]w\w*|p(?:ost|re)pon\w+|defer(?:s|red|ring|ment|ral)?|rescind\w*|rescission"
    r"|revo[kc]\w+|abeyance|reschedul\w+|cancel\w*|(?:call|put)\w* off|on hold|annul(?:led|ment)"
    r"|void|nullified|retract\w+|shelved|scrapped|abandon\w*|set aside|repeal\w*"
)
_NOT = r"(?:not|no longer|cannot|wont) (?:(?:be|been|being|to|now|get|\w+ly) ){0,3}"
_NOT_ADJUSTED = (
    rf"(?:no|not (?:\w+ ){{1,2}}any) (?:such |further )?adjustments?|{_NOT}(?:adjust(?:ed)?|expire)"
    r"|(?:continue|remain|stay|stand|left)s? (?:\w+ ){0,3}"
    r"(?:unadjusted|without (?:any )?adjustment)"
    r"|strikes?(?: prices)? (?:\w+ ){0,4}(?:remains?|stays?) (?:unchanged|as they are)"
    r"|continue (?:\w+ ){1,4}(?:existing|present|current|same) strikes?(?: prices)? and"
)
# Words of everyday use, which count only in a sentence that names the action or its circular.
_NOT_DONE = (
    rf"{_NOT}(?:revised|carr(?:y|ied) out|effect(?:ive|ed)|made|done|appl(?:y|ied|icable)"
    r"|implement\w*|required|paid|pay|(?:take|taking|given?|come into) (?:place|effect|force)"
    r"|happen\w*|occur|proceed\w*|go(?:ing)? (?:ahead|ex|through)|holds?|stands?|valid|in force"
    r"|approved?|sanctioned|pursued?|issued|processed|executed|operative|"
    r"act(?:ed)? (?:up)?on|undertaken)"
    r"|held (?:back|over)|recall(?:ed|s)|dropped|stayed|disregard\w*|ignored?|delayed|rejected"
    r"|(?:pushed|rolled) back|reversed|suspended|lapsed|(?:until|till) further (?:notice|orders?)"
    r"|discontinued|aborted|stands? terminated|as null"
    r"|(?:kept|held) pending|decided (?:against|not)|cease[sd]? to (?:have|apply|be in)|afresh"
)
_THE_DAY = rf"(?:{EX_DATE}|\b(?:record|effective|last cum)[- ]date|\bdate of (?:the )?adjustment)"
_CHANGED = r"(?:revised|changed|shifted|moved|amended|modified|corrected|altered|advanced|extended)"
_MOVED = (
    rf"\b(?:{_CHANGED}|revision|change|shift|modification|correction|amendment|new|fresh)"
    rf"(?: in| of| to)?(?: the| its)? {_THE_DAY}"
    rf"|{_THE_DAY}(?:,? \(?{DATE}\)?,?"
    r"|,? (?:for|of|in|as|earlier|\w+(?:ed|en|ly))\b[^.;]{0,80}?)?"
    r"(?: shall| will| would| has| have)?"
    rf" (?:(?:is|are|been|be|was|stands?|has) (?:now |\w+ly )?(?:{_CHANGED}|brought forward"
    rf"|re-?fixed|read as)|{_CHANGED} (?:from|to)|is now|now (?:be|falls?|stands))\b"
    rf"|\b(?:instead of|in (?:place|lieu) of|rather than|and not|as against) (?:on |from )?{DATE}"
    rf"|{_THE_DAY},? (?:{_CHANGED}[ :-]+|\(?(?:earlier|previously|originally) ){DATE}"
    rf"|\b(?:instead|in (?:place|lieu)) of the (?:earlier|date)|{DATE} instead\b(?! of)"
    rf"|\b(?:adjustment|action) (?:\w+ ){{1,3}}{_CHANGED} (?:from|to) (?:{DATE}|a later)"
    r"|\bnow (?:take (?:effect|place)|be (?:effective|adjusted|carried out)|go ex)"
    r"|\bat a later date"
)
_WORDS = (
    rf"\b(?:{_CALLED_OFF}|(?P<unadjusted>{_NOT_ADJUSTED})|(?P<not_done>{_NOT_DONE}))\b|{_MOVED}"
)
_OURS = (
    r"\b(?:circular|adjustment|corporate action|bonus|split|rights|dividend|scheme|(?:de)?merger"
    r"|exclusion|issue\b|strike|(?:ex|record|effective)[- ]?date)"
)
_OTHER = (
    r"\b(?:orders?(?! of| dated)|lots?|quantit(?:y|ies)|freeze|limits?|margins?|collaterals?"
    r"|facility|benefits?|price bands?|operating ranges?|spreads?|trades|fractions?"
    r"|trading(?! holiday| day)|(?<!bonus )(?<!rights )shares|values?|settlement|slb|index|indices"
    r"|ticks?|premium|tax|tds|stt|charges|penalt\w+|files?|instructions?|requests?|decimals?"
    r"|other (?:securit|stock|underlying|contract|segment)\w*|new (?:\w+ ){0,3}contracts)\b"
)
# Where contracts end early, it is routine that they are cancelled, moved or not adjusted.
_ENDED = r"\b(?:contracts?|positions?|options?|futures|expir(?:y|ies)|security|stock)\b"
_SUPPOSED = (
    r"\b(?:if|unless|in the event|in case(?! of (?!an?y?\b))|should (?:the|there)"
    r"|subject to(?= $| (?:change|revision))"
    r"|reserves? the right|any (?:\w+ )?(?=change|revision))\b"
)
_OLD_STRIKES = r"(?:old|existing) strikes?(?: \w+){0,3} $"
_REPLACED = rf"\b(?:new|revised|adjusted) strikes|^ (?:on|from) the {EX_DATE}"
_ENDING = r"\b(?:expir|matur|cease|closed out|squared|series|month|(?:19|20)\d\d contracts)"
_BY_THEN = (
    rf"last cum|cum[- ]date|(?:before|prior to|expir\w+ on) (?:the )?{EX_DATE}"
    r"|(?:that|same) da|today"
    r"|\b(?:near|current|front)[- ]month|\b(?:expired|expiring) (?:\w+ )?(?:contracts|series)"
    r"|\b(?:already|have) expired|closed out|squared"
)
_LATER = r"\b(?:after|post|beyond|onwards?|later|thereafter|subsequent|all other|remaining)\b"
_CLAUSE = (
    r", (?!\d)|\b(?:note|informed|advised|clarified) that\b|\b(?:but|while|whereas|hence|so)\b"
    r"|\b(?:as|since|because)(?= the\b)"
    r"|\b(?:shall|will|is|are|has|have)\b.*? and (?=.*\b(?:shall|will|is|are|has|have|stands?)\b)"
)


def withdrawal(document: Document, ex_date: str | None, is_closure: bool) -> str | None:
    """The first sentence that has such words, and does not look routine."""
    for match in document.find(_WORDS):
        start, end = document.sentence(match.start())
        before, after = document.text[start : match.start()], document.text[match.end() : end]
        is_about_the_day = _has(_THE_DAY, match[0])
        is_negative = match["unadjusted"] or match["not_done"]
        if not (
            _has(_SUPPOSED, before + match[0][:8])
            or _has(r"\b(?:no|not|nor|without)(?: any| been| be| to)? $", before)
            or (is_about_the_day and _has(r"\b(?:not|no|if)\b(?!\.? \d)", match[0]))
            or (match["not_done"] and not document.find(rf"{_OURS}|\bchanges\b", start, end))
            or (not is_about_the_day and _is_about_another_thing(before, after, is_closure))
            or (_has(_OLD_STRIKES, before) and _has(_REPLACED, after))
            or (is_negative and is_closure and _has("adjust", before + match[0]))
            or (is_negative and _is_about_expired(document, match.start(), ex_date))
        ):
            return _quoted(document, match)
    return None


def doubtful_sentences(document: Document) -> str | None:
    """Every sentence that has such words."""
    quoted = (_quoted(document, match) for match in document.find(_WORDS))
    return " ".join(dict.fromkeys(quoted)) or None


def _quoted(document: Document, match: re.Match[str]) -> str:
    start, end = document.sentence(match.start())
    return document.text[max(start, match.start() - 200) : min(end, match.end() + 200)].strip()


def _is_about_another_thing(before: str, after: str, is_closure: bool) -> bool:
    """Judged by the first noun of the words' object, or else of their subject."""
    other = f"{_OTHER}|{_ENDED}" if is_closure else _OTHER
    noun = rf"(?P<ours>{_OURS})|{other}|\bcontracts?\b"
    verb = any_of("shall will would be is are made done required needed necessary applied")
    target = re.match(rf"(?i){verb}(?:\b(?:to|in|of|for|on|all|their) )((?:\S+ ?){{1,6}})", after)
    clauses = re.split(f"(?i){_CLAUSE}", re.sub(r", which [^,]*,|\([^)]*\)", "", before))
    subject = next((clause for clause in clauses[::-1] if _has(noun, clause)), "")
    for words, kinds in ((target[1] if target else "", _OTHER), (subject, other)):
        first = re.search(noun, words, re.IGNORECASE)
        if first and _has(kinds, first[0]) and not _has(rf"\band (?:the )?(?:\w+ )?{_OURS}", words):
            return True
    return is_closure and not subject and _has(rf"^ of (?:\w+ ){{0,2}}{_ENDED}", after)


def _is_about_expired(document: Document, at: int, ex_date: str | None) -> bool:
    """It speaks of contracts that end by the ex-date, and its clause reaches no others."""
    start, end = document.sentence(at)
    turns = document.find(r"\b(?:but|while|whereas)\b|(?<=[^t] be adjusted),? and", start, end)
    first = max([start, *(turn.end() for turn in turns if turn.end() <= at)])
    clause = document.text[first : min([end, *(t.start() for t in turns if t.start() > at)])]
    if start and _has(r"\b(?:(?:such|these|those|said) (?!adjust)|they|them|the same)\b", clause):
        clause = document.text[document.sentence(start - 2)[0] : start] + clause
    # The day on which something is done is no expiry.
    clause = re.sub(rf"(?i)\b(?:settled|adjusted|made|out|done|dated)(?: on)? {DATE}", "", clause)
    named = re.findall(rf"(?i){DATE}|\b{MONTH}(?<!(?-i:may))", clause)
    # A day says more than its month does.
    days = [each for each in named if re.fullmatch(DATE, each, re.IGNORECASE)]
    named = [each for each in named if each in days or not any(each[:3] in day for day in days)]
    return (
        _has(_ENDING, clause)
        and (bool(named) or _has(_BY_THEN, clause))
        and not _has(_LATER, clause)
        and (all(_is_by(each, ex_date) for each in named) if ex_date else len({*named}) < 2)
    )


def _is_by(expiry: str, ex_date: str) -> bool:
    if re.fullmatch(DATE, expiry, re.IGNORECASE):
        return iso_date(expiry) <= ex_date
    # Contracts expire in the last week of their month.
    months_ago = (int(ex_date[5:7]) - month_number(expiry)) % 12
    return months_ago == 1 or (months_ago == 0 and ex_date[8:] > "20")


def _has(pattern: str, words: str) -> bool:
    return bool(re.search(pattern, words, re.IGNORECASE))
