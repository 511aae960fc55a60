"""`togvej soak`."""

from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

from togvej.cli.campaign import FAILURES_SHOWN, progress_of
from togvej.cli.output import print_json, print_lines
from togvej.explore.campaign.pool import cores, run_locally
from togvej.explore.campaign.trial import Job
from togvej.explore.soak.mishaps import ACCIDENTS
from togvej.explore.soak.shift import Shift, attempt, railway, roster
from togvej.explore.soak.traffic import enforced_on
from togvej.formats.bundled import bundled
from togvej.formats.errors import bad_input
from togvej.formats.text import write_whole
from togvej.formats.values import citation_of
from togvej.layout.problems import suggestion

Data = dict[str, Any]


def soak(
    hours: float, seed: int, layouts: list[str], without: list[str], workers: int | None, folder: Path, as_json: bool
) -> int:
    known, off = bundled("layout"), tuple(map(citation_of, without))
    for name in layouts:
        if name not in known:
            hint = suggestion(name, known) or f"; they are {', '.join(known)}"
            raise bad_input("--layout", None, f"there is no bundled layout {name}{hint}")
    layouts = list(dict.fromkeys(layouts or known))
    enforced = {clause for name in layouts for clause in enforced_on(name)} if off else set()
    for citation in off:
        if citation not in enforced:
            raise bad_input("--without", None, f"{citation} is not enforced there{suggestion(citation, enforced)}")
    jobs, done = list(roster(layouts, hours, seed, off)), {}
    runs = run_locally(partial(attempt, off), jobs, workers or cores())
    with closing(runs), progress_of(jobs, jobs) as advance:
        for run in runs:
            job = Job(run.seed, run.variant)
            done[job] = run if isinstance(run, Shift) else Shift(*job, error=run.error)
            advance()
    shifts = [done[job] for job in jobs]
    data = {"seed": seed, **_totals(shifts, off)}
    data["layouts"] = {name: _totals([one for one in shifts if one.variant == name], off) for name in layouts}
    data["faults"] = _counted(name for shift in shifts for name in shift.faults)
    data["left_out"] = list(ACCIDENTS)
    data["explained"] = _counted(cause for shift in shifts for cause in shift.explained)
    data["findings"] = [_finding(shift, off, folder) for shift in shifts if shift.findings]
    if as_json:
        print_json(data)
    else:
        print_lines(_lines(data))
    return int(bool(data["findings"]))


def _totals(shifts: list[Shift], without: tuple[str, ...]) -> Data:
    return {
        "hours": round(sum(railway(shift.variant, without).hours for shift in shifts), 1),
        "shifts": len(shifts),
        "trips": sum(shift.trips for shift in shifts),
        "arrived": sum(shift.arrived for shift in shifts),
        "train_km": round(sum(shift.km for shift in shifts)),
        "omissions": sum(shift.omissions for shift in shifts),
        "crashes": sum(shift.error is not None for shift in shifts),
        "hazards": sum(len(shift.hazards) for shift in shifts),
        "unexplained": sum(len(shift.unexplained) for shift in shifts),
    }


def _counted(names: Iterator[str]) -> dict[str, int]:
    return dict(sorted(Counter(names).items()))


def _finding(shift: Shift, without: tuple[str, ...], folder: Path) -> Data:
    path = folder / f"{shift.variant}-{shift.seed}.yaml"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise bad_input(folder, None, f"cannot be made a folder for the findings: {error.strerror}") from None
    write_whole(path, railway(shift.variant, without).replay(Job(shift.seed, shift.variant)))
    return {"layout": shift.variant, "what": shift.findings, "scenario": str(path)}


def _lines(data: Data) -> Iterator[str]:
    columns = list(next(iter(data["layouts"].values())))
    yield " " * 22 + "".join(f"{key.replace('_', '-'):>{len(key) + 3}}" for key in columns)
    for name, totals in (*data["layouts"].items(), ("all", data)):
        yield f"{name:<22}" + "".join(f"{totals[key]:>{len(key) + 3},}" for key in columns)
    yield ""
    for title, key in (("Faults", "faults"), ("Stuck trains with a cause", "explained")):
        yield f"{title}: {', '.join(f'{name} {times:,}' for name, times in data[key].items()) or 'none'}."
    yield f"Not drawn, as they are hazards in themselves: {', '.join(data['left_out'])}."
    yield f"Shifts with a finding: {len(data['findings']):,}."
    for finding in data["findings"][:FAILURES_SHOWN]:
        yield f"  {finding['scenario']}: {finding['what'][0]}"
