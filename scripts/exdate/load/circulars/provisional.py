"""Figures that the circular itself says are not final."""

import re

from exdate.load.circulars.document import Document

_TENTATIVE = (
    r"\b(?:indicative\w*|provisional\w*|tentative\w*|estimated?|approx\w*|preliminary|not final"
    r"|subject to (?:change|revision)|(?:may|can) (?:change|vary|be revised)"
    r"|(?:shall|will) be re-?(?:computed|calculated))\b"
)
_EXAMPLE = r"\b(?:examples?|illustrat\w+|assum(?:e|ed|ing)|suppose|hypothetical)\b"
_NOUNS = r"\b(?:factor|lot|strike|price|date|margin|limit|annexure|table)s?\b"


def is_provisional(document: Document, offset: int, noun: str) -> bool:
    """Whether the figure's own sentence says so, or a note that has no figure of its own."""
    own = document.sentence(offset)
    if document.follows(r"\bfinal (?:\w+ ){0,2}", offset):
        return False
    for word in document.find(f"(?P<tentative>{_TENTATIVE})|{_EXAMPLE}"):
        span = document.sentence(word.start())
        words = document.text[slice(*span)].lower()
        is_named = re.search(rf"\b(?:{noun})s?\b", words)
        has_figure = re.search(r"\bfactor\D{0,25}\d+\.\d|\blot(?: size)?(?: of| is)? \d", words)
        # A bare "* Indicative only" is a footnote to the starred figures.
        is_bare = word["tentative"] and not re.search(_NOUNS, words[: word.end() - span[0]])
        if span == own or ((is_named or is_bare) and not has_figure):
            return True
    return False
