"""A page's glyphs as lines of text, in which nothing joins a figure unless it is part of it.

A footnote mark becomes a Unicode superscript, and a figure in doubt gains a replacement character.
`document` then treats both as it does in a text file. Distances are in ems, the size of the type.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import mode
from typing import Any

_NUDGE = 0.13  # Bold is faked by striking a glyph again, at most this far away.
_KERNING = 0.1
_SPACE = 0.18
_BESIDE = 0.6
_LONGEST_MARK = 6
_LINE_POINTS = 3
_CROWD = 500
# A raised ".5" may be decimals, so its point counts as a digit.
_RAISED = dict(zip(".0123456789", "⁰⁰¹²³⁴⁵⁶⁷⁸⁹", strict=True))


@dataclass(eq=False)
class _Run:
    """A glyph, or glyphs of one size that touch on one baseline."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    is_unsure: bool = False

    def gap(self, other: "_Run") -> float:
        """Negative where they overlap."""
        points = max(self.left - other.right, other.left - self.right)
        return points / max(self.size, other.size)

    def rise(self, other: "_Run") -> float:
        return (self.baseline - other.baseline) / max(self.size, other.size)

    def is_mark_on(self, host: "_Run") -> bool:
        return (
            len(self.text) <= _LONGEST_MARK
            and self.size <= 0.9 * host.size
            and (0.12 <= self.rise(host) <= 0.7 or -0.55 <= self.rise(host) <= -0.08)
            and -0.25 < self.gap(host) < _BESIDE
        )

    def is_blurred_by(self, other: "_Run") -> bool:
        """It is overprinted, touches a figure set another way, or stands off its line."""
        gap, rise = self.gap(other), abs(self.rise(other))
        first, second = (self, other) if self.left < other.left else (other, self)
        return rise < 0.7 and (
            gap < -1.5 * _KERNING
            or (gap < _SPACE + 0.03 and _is_one_figure(first.text, second.text))
            or (gap < _BESIDE and rise > 0.2 and self.text.isdigit() and len(self.text) < 3)
        )


def page_text(chars: Sequence[dict[str, Any]]) -> str:
    """From pdfplumber's characters. Raises ValueError where they lie in a heap."""
    words = [
        word
        for row in _clusters([*_glyphs(chars)], lambda glyph: glyph.baseline, 1)
        for same_size in _clusters(row, lambda glyph: glyph.size, 0.3)
        for word in _words(same_size)
    ]
    pairs = [*_neighbours(words)]
    marks = {word: host for word, host in pairs if word.is_mark_on(host)}
    for word, other in pairs:
        if word not in marks and other not in marks and word.is_blurred_by(other):
            word.is_unsure = True
    for mark, host in marks.items():
        mark.text = "".join(_RAISED.get(letter, "⁺") for letter in mark.text)
        mark.baseline = host.baseline
    return "\n".join(map(_line, _clusters(words, lambda w: -w.baseline, _LINE_POINTS)))


def _clusters(runs: list[_Run], key: Callable[[_Run], float], step: float) -> list[list[_Run]]:
    """In order of the key, parted wherever it jumps by more than a step."""
    found: list[list[_Run]] = []
    for run in sorted(runs, key=key):
        if not found or key(run) - key(found[-1][-1]) > step:
            found.append([])
        found[-1].append(run)
    return found


def _glyphs(chars: Sequence[dict[str, Any]]) -> Iterator[_Run]:
    """Those that run across the page: a slanting watermark would scatter letters among them."""
    inked = [char for char in chars if char["text"].strip() and char["size"] > 0]
    level = [c for c in inked if abs(c["matrix"][1]) < 0.05 * abs(c["matrix"][0])]
    if 2 * len(level) < len(inked):
        return
    # A glyph's box hangs below the baseline by its font's descent. Its matrix omits a text rise.
    hangs = defaultdict(list)
    for char in level:
        hangs[char["fontname"]].append(round((char["matrix"][5] - char["y0"]) / char["size"], 3))
    usual = {font: mode(each) for font, each in hangs.items()}
    for char in level:
        hang = usual[char["fontname"]]
        descent = hang if hang == 0 or 0.1 < hang < 0.35 else 0.21
        baseline = char["y0"] + descent * char["size"]
        yield _Run(char["text"], char["x0"], char["x1"], baseline, char["size"])


def _words(row: list[_Run]) -> list[_Run]:
    kept: list[_Run] = []
    for glyph in sorted(row, key=lambda glyph: glyph.left):
        nudge = min(_NUDGE * glyph.size, 0.6 * (glyph.right - glyph.left))
        if not any(
            glyph.text == twin.text and glyph.left - twin.left < nudge for twin in kept[-3:]
        ):
            kept.append(glyph)
    words = kept[:1]
    for last, glyph in pairwise(kept):
        word, gap = words[-1], glyph.gap(last)
        if gap > _SPACE or abs(glyph.rise(last)) > _NUDGE:
            words.append(glyph)
            continue
        if _is_one_figure(word.text, glyph.text):
            word.is_unsure |= abs(gap) > (_KERNING if glyph.text.isdigit() else 1.5 * _KERNING)
        else:
            word.is_unsure |= gap < -2 * _KERNING
        word.text += glyph.text
        word.right = glyph.right
    return words


def _is_one_figure(first: str, second: str) -> bool:
    """Whether the two would read as one number, if nothing stood between them."""
    return first.rstrip(".,")[-1:].isdigit() and second.lstrip(".,")[:1].isdigit()


def _neighbours(words: list[_Run]) -> Iterator[tuple[_Run, _Run]]:
    """Each two words that may be on one line and side by side, both ways round."""
    bands: dict[int, list[_Run]] = defaultdict(list)
    for word in sorted(words, key=lambda word: word.left):
        band = int(word.baseline // 20)
        bands[band] = [other for other in bands[band] if word.left - other.right < 2 * other.size]
        if len(bands[band]) > _CROWD:
            raise ValueError("Too many words lie in one place.")
        for other in (*bands[band - 1], *bands[band], *bands[band + 1]):
            # Far larger type is a stamp across the text.
            if abs(word.rise(other)) <= 0.7 and 0.3 < word.size / other.size < 1 / 0.3:
                yield from ((word, other), (other, word))
        bands[band].append(word)


def _line(words: list[_Run]) -> str:
    words.sort(key=lambda word: word.left)
    text = ""
    for last, word in zip([words[0], *words], words, strict=False):
        text += " " * (word.gap(last) > _SPACE)
        text += "".join(c + "\ufffd" * (word.is_unsure and c.isdecimal()) for c in word.text)
    return text
