"""Figures that the circular itself says are not final."""

from functools import lru_cache

from exdate.load.circulars.document import Document

_TENTATIVE = (
    r"\b(?:indicative\w*|provisional\w*|tentative\w*|estimated?|approx\w*|preliminary|not final"
    r"|subject to (?:change|revision)|(?:may|can) (?:change|vary|be revised)"
    r"|(?:shall|will) be re-?(?:computed|calculated))\b"
)
_EXAMPLE = r"\b(?:examples?|illustrat\w+|assum(?:e|ed|ing)|suppose|hypothetical)\b"
_FIGURE = r"\bfactor\D{0,25}\d+\.\d|\blot(?: size)?(?: of| is)? \d"
_NOUNS = r"\b(?:factor|lot|strike|price|date|margin|limit|annexure|table)s?\b"


def is_provisional(document: Document, offset: int, noun: str) -> bool:
    """Whether the figure's own sentence says so, or a note that has no figure of its own."""
    if document.follows(r"\bfinal (?:\w+ ){0,2}", offset):
        return False
    is_said = document.find(f"{_TENTATIVE}|{_EXAMPLE}", *document.sentence(offset))
    return bool(is_said) or _has_note(document, noun)


@lru_cache(maxsize=2)
def _has_note(document: Document, noun: str) -> bool:
    for word in document.find(f"(?P<tentative>{_TENTATIVE})|{_EXAMPLE}"):
        start, end = document.sentence(word.start())
        # A bare "* Indicative only" is a footnote to the starred figures.
        is_bare = word["tentative"] and not document.find(_NOUNS, start, word.end())
        is_about = is_bare or document.find(rf"\b{noun}s?\b", start, end)
        if is_about and not document.find(_FIGURE, start, end):
            return True
    return False
