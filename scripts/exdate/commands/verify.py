"""`exdate verify`: are the published files what the warehouse says, and do they follow from terms/?

It takes no lock and writes nothing in the folder, so it also works on a read-only copy.
"""

import json
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from exdate import load, result
from exdate.commands import night, steps
from exdate.engine import mart_copy, warehouse
from exdate.engine.warehouse import Connection
from exdate.errors import BusyError, ExdateError, InputError
from exdate.publish import manifest, member_files, proof, terms
from exdate.publish.export import latest_attempts
from exdate.publish.folder import JOURNAL, locked
from exdate.publish.proof import Difference, Proof
from exdate.terminal import problem_list, screen


@dataclass
class Date:
    position_date: str
    digest: str
    member_files: int
    members: str
    is_recomputed: bool = False
    notes: list[str] = field(default_factory=list)


@dataclass
class Verdict:
    """What `verify --json` prints."""

    status: str = "verified"  # or differs, refused, busy
    dates: list[Date] = field(default_factory=list)
    differences: list[dict[str, str]] = field(default_factory=list)
    problems: list[result.Problem] = field(default_factory=list)

    def add(self, folder: Path, differences: list[Difference]) -> None:
        for path, kind, detail in differences:
            self.status = "differs"
            entry = {"file": str(folder / path), "difference": kind, "detail": detail}
            self.differences.append({"position_date": folder.name, **entry})

    def to_json(self) -> str:
        return json.dumps(asdict(self))


def verify(out: Path, dbt_flags: dict[str, str], *, recompute: bool) -> Verdict:
    """Every refusal is shown, and becomes the verdict."""
    try:
        with steps.plain_errors(), TemporaryDirectory(prefix="exdate-") as scratch:
            verdict = _judge(out, dbt_flags, Path(scratch), recompute)
    except ExdateError as error:
        screen.say(str(error), style="bold red", stderr=True)
        refusal = result.Result.of_refusal(error)
        return Verdict(refusal.status, problems=refusal.problems)
    _show(verdict, out)
    return verdict


def _judge(out: Path, dbt_flags: dict[str, str], scratch: Path, recompute: bool) -> Verdict:
    def all_dates(db: Connection) -> list[date]:
        return [attempt["position_date"] for attempt in latest_attempts(db)]

    before = _state(out)
    verdict = Verdict()
    with steps.reading_marts(out, dbt_flags, all_dates, mart_copy.TO_VERIFY) as db:
        with screen.stage("Verify") as tick:
            proofs = _check_dates(db, out / "files", verdict, tick)
        sound = {day: it for day, it in proofs.items() if it.member_files and not it.differences}
        inputs = _inputs(db, out / "files", sound, scratch) if recompute else []
    if inputs:
        _recompute(inputs, out / "files", sound, scratch / "out", verdict)
    if verdict.differences and _state(out) != before:
        raise BusyError(f"A run published in {out} while it was being verified. Try again.")
    for each in verdict.dates if recompute else ():
        if not each.is_recomputed:
            each.notes.append("It was not recomputed.")
    return verdict


def _state(out: Path) -> list[tuple[int, int]]:
    """Changes whenever a command publishes."""
    if (out / JOURNAL).exists():
        raise BusyError(
            f"A run is publishing in {out}, or was killed as it did. Try again, after "
            "`exdate export` if no run is in progress."
        )
    paths = [out / warehouse.FILE_NAME, *sorted(out.glob(f"files/*/{manifest.NAME}"))]
    return [(it.st_ino, it.st_mtime_ns) for it in map(Path.stat, filter(Path.exists, paths))]


def _check_dates(
    db: Connection, files: Path, verdict: Verdict, tick: screen.Tick
) -> dict[date, Proof]:
    passed = f"""
        select position_date::date from {warehouse.mart(db, "run_dates")}
        where run_id in (select run_id from {warehouse.mart(db, "runs")})
    """
    known = {day for (day,) in db.execute(passed).fetchall()}
    proofs = {}
    for attempt in latest_attempts(db):
        day = attempt["position_date"]
        folder = files / str(day)
        if day not in known or not (attempt["has_action"] or manifest.read(folder)):
            continue
        tick(str(day))
        found = proofs[day] = proof.check(db, day, folder, tick)
        verdict.add(folder, found.differences)
        digest = manifest.digest(found.member_files)
        each = Date(str(day), digest, len(found.member_files), found.options.members)
        verdict.dates.append(each)
        if not attempt["has_passed"]:
            each.notes.append("Its last build failed, and may have left the warehouse incomplete.")
        if found.is_behind:
            each.notes.append("It was built again, and `exdate export` has not run since.")
        if found.unchecked:
            some = ", ".join(found.unchecked[:5]) + (" and more" if found.unchecked[5:] else "")
            each.notes.append(f"No hash was kept of {some}.")
    for folder in sorted(set(files.glob("*")) - {files / str(day) for day in proofs}):
        if folder.is_dir():
            verdict.add(folder, proof.check_unknown(folder))
    return proofs


def _inputs(db: Connection, files: Path, proofs: dict[date, Proof], scratch: Path) -> list[Path]:
    """Each date's terms, and one role's EXISTING files, which hold each position once."""
    inputs = []
    for day, found in proofs.items():
        folder = files / str(day)
        if found.has_terms:
            inputs.append(folder / manifest.TERMS)
        else:  # An earlier release wrote none, but its warehouse has them.
            inputs += [scratch / str(day) / it for it in terms.write(db, day, scratch / str(day))]
        role = found.options.roles[-1]
        inputs += [
            folder / name
            for name in sorted(found.member_files)
            if name.startswith(role) and name.endswith("_EXISTING_POSITIONS.CSV")
        ]
    return inputs


def _recompute(
    inputs: list[Path], files: Path, proofs: dict[date, Proof], scratch: Path, verdict: Verdict
) -> None:
    with locked(scratch) as folder:
        try:
            db, *_ = night.build(load.Request(inputs), folder, verbose=False)
        except InputError as error:
            problem_list.print_problems([it for it in error.problems if it.severity == "error"])
            verdict.status = "differs"
            verdict.problems = list(map(result.Problem.of, error.problems))
            return
        with db, screen.stage("Compare") as tick:
            for day, found in proofs.items():
                options = found.options
                again = member_files.describe(db, day, options.roles, options.header, tick)
                wrong = proof.compare(found.member_files, manifest.hashes(again), "the terms")
                verdict.add(files / str(day), sorted(wrong))
    for each in verdict.dates:
        each.is_recomputed = date.fromisoformat(each.position_date) in proofs


def _show(verdict: Verdict, out: Path) -> None:
    for each in verdict.dates:
        screen.say(f"Digest of {each.position_date}: {each.digest}")
        only = [] if each.members == "both" else [f"Only {each.members} members' were exported."]
        for note in only + each.notes:
            screen.say(f"  {note}", style="dim")
    for it in verdict.differences:
        screen.say(f"{it['difference']}: {it['file']}", style="red")
        screen.say(f"  {it['detail']}")
    if verdict.differences:
        number = screen.count(len(verdict.differences), "file")
        screen.say(f"Not verified: something is wrong with {number}.", style="bold red")
    elif verdict.problems:
        screen.say("Not verified: the terms and the EXISTING files were refused.", style="bold red")
    elif not verdict.dates:
        screen.say(f"Nothing to verify: no date is published in {out}, and none should be.")
    else:
        files = screen.count(sum(each.member_files for each in verdict.dates), "member file")
        dates = screen.count(len(verdict.dates), "date")
        again = any(each.is_recomputed for each in verdict.dates)
        screen.say(
            f"Verified {files} of {dates}: each is what the warehouse says"
            + (", and follows from its terms." if again else "."),
            style="green",
        )
