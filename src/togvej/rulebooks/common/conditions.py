"""Conditions and choices that procedures of every kind use."""

from collections.abc import Iterable

from togvej.layout.graph import Section
from togvej.layout.routes import Route
from togvej.operations import sites, terms
from togvej.operations.acts import driver, possessions
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Situation, Step, may, must
from togvej.operations.terms import ON_A_TRAIN, Concern, Danger, Finding, Subject
from togvej.operations.works import SpeedRestriction, Work
from togvej.reasons import Reason, Why, reason


def always(_: Situation) -> bool:
    return True


def trains(numbers: list[str]) -> list[Subject]:
    return [terms.train(number) for number in numbers]


def sections_of(routes: list[Route]) -> list[Section]:
    return [use.section for route in routes for use in route.uses]


def concerning(*concerns: Concern) -> Condition:
    """With none named, any concern about the subject of the case."""
    return lambda s: any(c in concerns or not concerns for c in s.seen.desk.concerns.get(s.subject, ()))


in_danger = concerning(*Danger)


def all_clear(s: Situation) -> bool:
    return s.subject not in s.seen.desk.concerns


def finding(s: Situation) -> Finding | None:
    """The driver's last word on the train, in this case."""
    report = s.latest(driver.ReportFinding)
    return report.finding if report and s.did(driver.ReportFinding) else None


def found(*findings: Finding) -> Condition:
    return lambda s: finding(s) in findings


def may_move_into(seen: SignallerView, sections: list[Section] | tuple[Section, ...]) -> list[str]:
    return [train for train in seen.routed_into(sections) if not seen.is_held(train)]


def bars(seen: SignallerView, site: Subject, train: str) -> bool:
    """Whether a site's concerns keep a train from moving there. One may get away from a fire."""
    concerns = set(seen.desk.concerns.get(site, ()))
    if train in seen.trains_in(seen.area(site)):
        concerns -= {Danger.FIRE, *(ON_A_TRAIN if site == terms.train(train) else ())}
    return bool(concerns)


def dangers(seen: SignallerView) -> list[Subject]:
    return [site for site, concerns in seen.desk.concerns.items() if any(isinstance(c, Danger) for c in concerns)]


NEAR_A_DANGER = 5000.0
"""Assumed: an emergency concerns the trains within this many metres of it."""


def is_near_a_danger(seen: SignallerView, train: str) -> bool:
    near = set(sites.sections_around(seen.trains[train].train.body(seen.now), seen.layout, NEAR_A_DANGER))
    areas = (seen.area(site) for site in dangers(seen))
    return any(train in seen.routed_into(area) or not near.isdisjoint(area) for area in areas)


def works(some: Iterable[Work]) -> list[Subject]:
    return [terms.work(work.id) for work in some]


def is_a(*kinds: type[Work]) -> Condition:
    return lambda s: s.subject.kind == "work" and isinstance(s.seen.desk.works.get(s.subject.id), kinds)


def pending(s: Situation, request: type[Act], *answers: type[Act]) -> bool:
    return s.serial(request) > max(map(s.serial, answers))


def only_after(citation: str, kind: type[Act], needed: type[Act], *, since: type[Act] | None = None) -> Clause:
    """An act that waits for another about the same subject: one that is later than the last of `since`, if given."""

    def check(act: Act, seen: SignallerView) -> Reason | None:
        subject, serial = seen.subjects_of(act)[0], seen.desk.serial_of
        done = serial(needed, subject) > (serial(since, subject) if since else 0)
        return None if done else reason(Why.OUT_OF_ORDER, act=needed.name)

    return Clause(citation, (kind,), check)


def lies_beyond_the_border(s: Situation) -> bool:
    """A section can reach across the boundary, so a position that was reported counts before it."""
    spot = s.seen.desk.spots.get(s.subject) if s.subject.kind == "place" else None
    return all(track.border for track in ([s.seen.layout.tracks[spot.track]] if spot else s.seen.tracks_of(s.subject)))


ASKS_AGAIN_AFTER = 300.0
"""Assumed: seconds that simulated staff wait after a request has been turned down."""


def asking(
    citation: str, request: type[Act], wanted: Condition, refusal: type[Act] = possessions.DeclinePossession
) -> list[Step]:
    return [
        must(citation, request, when=wanted, takes=20),
        may(citation, request, after=(refusal,), when=wanted, takes=ASKS_AGAIN_AFTER),
    ]


def restriction_of(s: Situation) -> SpeedRestriction:
    return s.seen.desk.work(SpeedRestriction, s.subject.id)
