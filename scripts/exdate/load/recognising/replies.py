"""A server's answer that holds no rows: an error, or the word that there is nothing to give."""

import re
from collections.abc import Mapping

from exdate.errors import FileError

COMPLAINT = re.compile(
    r"(?i)\b(error|invalid|expired|unauthori[sz]ed|denied|forbidden|fail(ed|ure)|time(d )?out"
    r"|not found|unavailable|bad (gateway|request)|too many requests|exception|warning:)"
)
LONGEST = 1000  # bytes of an answer in plain text
_OF_AN_ACCOUNT = re.compile(r"(?i)token|session|log ?in|auth|api.?key|credential|account|client")
_NOTHING_HELD = re.compile(r"(?i)\bno (open )?(data|positions?|records?)\b|positions? not found")
_STATUS = re.compile(r"(http|response)?(status|stat|s|success|ok|type|code)(code)?|stcode|result")
_ERROR = re.compile(r"(error|err|emsg|fault|exception)\w*")
_MESSAGE = re.compile(r"message|msg|detail|description|remarks?|reason")
_ONLY_OF_A_REPLY = {"status", "stat", "s", "statuscode", "message", "msg", "detail"}
_WELL = re.compile(r"(?i)ok|success\w*|true|0+|20\d|.*\bsuccess\w*.*")


class FailedReply(FileError):
    def __init__(self, said: str) -> None:
        super().__init__(
            f'This is a server\'s error reply, so an account may be missing: "{said[:200]}".',
            "Log in and download it again.",
        )


def is_reply(entry: Mapping[str, object]) -> bool:
    return bool(entry.keys() & {*_ONLY_OF_A_REPLY, "success"}) or entry.get("type") == "success"


def refuse_failure(entry: Mapping[str, object], *, has_rows: bool) -> None:
    """Takes an object with squeezed keys. With no rows, it has failed unless it says otherwise."""

    def under(pattern: re.Pattern[str]) -> list[str]:
        found = (value for key, value in entry.items() if pattern.fullmatch(key))
        return [str(value) for value in found if value not in (None, "", [], {})]

    statuses = [each for each in under(_STATUS) if each[0] not in "[{"]
    errors = [each for each in under(_ERROR) if each != "False" and not _WELL.fullmatch(each)]
    messages = under(_MESSAGE)
    said = "; ".join(each.rstrip(".") for each in [*messages, *errors] or statuses)
    if _NOTHING_HELD.search(said) and not _OF_AN_ACCOUNT.search(re.sub("(?i)for .*", "", said)):
        return
    is_bad = any(re.fullmatch(r"(?i)false|not.?ok|error|fail\w*|[45]\d\d", s) for s in statuses)
    is_well = any(map(_WELL.fullmatch, statuses + messages))
    is_doubtful = COMPLAINT.search(said) or (entry.keys() & _ONLY_OF_A_REPLY and not is_well)
    if errors or is_bad or (is_doubtful and not has_rows):
        raise FailedReply(said)


def in_plain_text(content: str) -> tuple[FailedReply, bool] | None:
    """The error, and whether it is about an account and not only about a page."""
    if not COMPLAINT.search(content):
        return None
    return FailedReply(" ".join(content.split())), bool(_OF_AN_ACCOUNT.search(content))
