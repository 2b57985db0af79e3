"""What a night came to: the value of `exdate.run`, and the object that `run --json` prints."""

import json
from dataclasses import asdict, dataclass, field
from typing import Literal, Self

from exdate import errors

Status = Literal["published", "nothing_to_adjust", "refused", "busy"]


@dataclass(frozen=True)
class Action:
    """Dates are ISO text, and so is the factor, so that it never passes through a float."""

    symbol: str
    ex_date: str
    last_cum_date: str | None
    terms: str
    status: str
    positions: int
    factor: str | None
    terms_source: str
    circular: str | None
    file: str | None
    line: int | None
    page: int | None
    confirmed_by: str | None
    disagreeing_sources: str | None


@dataclass(frozen=True)
class Problem:
    severity: str
    code: str
    symbol: str | None
    position_date: str | None
    file: str | None
    line: int | None
    field: str | None
    value: str | None
    message: str

    @classmethod
    def of(cls, found: errors.Problem) -> Self:
        day = str(found.position_date) if found.position_date else None
        subject = " on ".join(filter(None, [found.symbol, day]))
        message = ": ".join(filter(None, [subject, f"{found.problem} {found.remedy}".strip()]))
        return cls(
            *(found.severity, found.code, found.symbol, day, found.source_file or None),
            *(found.source_line, found.field, found.value, message),
        )


@dataclass(frozen=True)
class Result:
    status: Status
    run_id: str | None = None
    dates: list[str] = field(default_factory=list)
    member_files: int = 0
    actions: list[Action] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    restated_dates: list[str] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)  # of each date's member files

    @classmethod
    def of_refusal(cls, error: errors.ExdateError) -> Self:
        status: Status = "busy" if isinstance(error, errors.BusyError) else "refused"
        return cls(status, problems=list(map(Problem.of, error.as_problems())))

    @classmethod
    def from_json(cls, text: str) -> Self:
        fields = json.loads(text)
        fields["actions"] = [Action(**action) for action in fields["actions"]]
        fields["problems"] = [Problem(**problem) for problem in fields["problems"]]
        return cls(**fields)

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    def exit_status(self, *, strict: bool = False) -> int:
        """As the command's: 1 if nothing was published, and when strict, 3 for any warning."""
        if self.status in ("refused", "busy"):
            return 1
        return 3 if strict and any(item.severity == "warning" for item in self.problems) else 0
