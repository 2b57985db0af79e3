"""How circulars spell dates, numbers and symbols."""

import re
from datetime import date

from exdate.load.circulars.document import STOP as STOP
from exdate.load.circulars.document import Doubt

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])"
)
_DAY = r"\d\d?(?: ?(?:st|nd|rd|th))?"
_GAP = r"[-/., ]{0,3}"
DATE = (
    r"(?<![\w/])(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day,? (?:the )?)?"
    rf"(?:{_DAY}(?: of)?{_GAP}{MONTH}(?:{_GAP}\d{{4}}|[-/ ]?\d\d)"
    rf"|{MONTH}{_GAP}{_DAY}[-/, ]{{1,3}}\d{{4}}"
    r"|\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d))(?!\d)"
)
# Grouped in threes or as 12,34,567. "2,50" and "1.2.3" are not numbers.
NUMBER = r"(?:\d{1,3}(?:,\d\d)*(?:,\d{3})+|\d+)(?:\.\d+)?(?![.,]?\d)"
RUPEES = r"(?:\b(?:rs|re|inr|rupees?)(?![a-z])\.?|₹) ?"
SYMBOL = r"(?-i:(?<![\w&-])(?=\d*[A-Z])[A-Z\d]+(?:[&-][A-Z\d]+)*(?![A-Za-z\d&]|-[A-Z\d]))"
SCHEME = r"\b(?:de-? ?)?merge|amalgamat|scheme of arrangement|spin-? ?off"
EX_DATE = r"\bex[- ]{0,3}(?:[- ]?(?:dividend|bonus|split|rights?))?[- ]?date\b"


def any_of(words: str) -> str:
    """A run of linking words and marks, such as stands between a label and its value."""
    return rf"(?:[ :,=()@&/-]|\b(?:i\.? ?e\b\.?|(?:{'|'.join(words.split())})\b)){{0,60}}?"


def plain_number(text: str) -> str:
    return text.replace(",", "")


def month_number(name: str) -> int:
    return _MONTHS.index(name[:3].lower()) + 1


def iso_date(text: str) -> str:
    """A match of DATE. All-figure dates have the day first, as everywhere in India."""
    figures = re.findall(r"\d+", text)
    if name := re.search(MONTH, text, re.IGNORECASE):
        figures.insert(1, str(month_number(name[0])))
    day, month, year = map(int, figures[::-1] if len(figures[0]) == 4 else figures)
    try:
        found = date(year + 2000 if year < 100 else year, month, day)
    except ValueError:
        raise Doubt(f"{text} is not a date.") from None
    weekday = re.match(r"(\w\w)\w+day", text.lower())
    if weekday and "mo tu we th fr sa su".index(weekday[1]) != 3 * found.weekday():
        raise Doubt(f"{text} names the wrong day of the week.")
    return found.isoformat()
