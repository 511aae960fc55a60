"""Conditions on letting a train into a zone, and the steps by which people come to meet them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Unpack

from togvej.operations import approach, centres, terms
from togvej.operations.acts import borders
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import OrderProceed, ReleaseRoute, SetRoute
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause
from togvej.operations.knowledge.desk import AnyAct
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Force, Procedure, Situation, Step, Terms
from togvej.operations.terms import CENTRE, Role, Sign, Subject
from togvej.reasons import Reason, Why, reason

Gate = Callable[[Entry, SignallerView], Reason | None]


def gate(citation: str, *zones: str) -> Callable[[Gate], Clause]:
    """It holds for a route and for an order alike. With no zone named, it holds at every signal."""

    def of(condition: Gate) -> Clause:
        def check(act: SetRoute | OrderProceed, seen: SignallerView) -> Reason | None:
            entries = (one for one in approach.entries_by(act, seen) if not zones or any(map(one.track_in, zones)))
            return next(filter(None, (condition(entry, seen) for entry in entries)), None)

        return Clause(citation, (SetRoute, OrderProceed), check)

    return of


def not_done(kind: type[Act]) -> Reason:
    return reason(Why.OUT_OF_ORDER, act=kind.name)


def said_of(seen: SignallerView, kind: type[AnyAct], train: str) -> AnyAct | None:
    """The latest such act about this trip. What was said of the stock's earlier trips does not count."""
    act = seen.desk.latest(kind, terms.train(train))
    return act if getattr(act, "train", None) == train else None


def is_accepted(seen: SignallerView, train: str, track: str | None, *, past_signal: bool = False) -> bool:
    answer = said_of(seen, borders.AcceptTrain, train)
    return answer is not None and answer.track == track and (answer.past_signal or not past_signal)


def unless_accepted(seen: SignallerView, entry: Entry, zone: str, *, past_signal: bool = False) -> Reason | None:
    """By the other centre, and for the track that the train is sent on to."""
    track, answer = entry.track_in(zone), said_of(seen, borders.AcceptTrain, entry.train)
    number = track.number if track else None
    given = (
        answer and answer.to_role is entry.centre and is_accepted(seen, entry.train, number, past_signal=past_signal)
    )
    return None if given else reason(Why.NOT_ACCEPTED, train=entry.train, track=number or "")


def coming(s: Situation, *zones: str) -> Entry | None:
    """The first entry into one of the zones that the train of a case has ahead of it."""
    ahead = approach.entries_ahead(s.seen, s.subject.id)
    return next((entry for entry in ahead if any(map(entry.track_in, zones))), None)


def nearing(s: Situation, *zones: str) -> Entry | None:
    entry = coming(s, *zones)
    return entry if entry and approach.is_near(s.seen, entry) else None


def objections_to(seen: SignallerView, entry: Entry) -> set[str]:
    """The clauses that setting the route would break now."""
    act = SetRoute(from_=entry.signal.id, to=entry.route.destination, centre=entry.centre)
    return {one.clause for one in seen.rules.judge(act, seen, seen.now, [span.track for span in entry.route.path])}


def is_allowed(seen: SignallerView, act: Act) -> bool:
    tracks = [track for subject in seen.subjects_of(act) for track in seen.tracks_of(subject)]
    return not any(seen.rules.judge(centres.addressed(seen, act), seen, seen.now, tracks))


def has_it(seen: SignallerView, centre: Role, train: str) -> bool:
    return centres.owner(seen, terms.train(train)) is centre


def whenever(
    citation: str, force: Force, kind: type[Act], act: Callable[[Situation], Act | None], **more: Unpack[Terms]
) -> Step:
    """A step that is due for as long as there is such an act to do."""
    return replace(Step(citation, force, kind, **more), again=True, when=act, fill=act)


def taking_back(citation: str) -> Step:
    """A route that was rightly set, and that the clause would forbid now, is taken from a train that still stands."""

    def release(seen: SignallerView, train: str) -> Act | None:
        own = {claim.route.start: claim for claim in seen.routes_ahead(train)}
        for entry in approach.entries_ahead(seen, train) if seen.stands(train) else ():
            claim = own.get(entry.signal) or seen.traffic.interlocking.awaiting_train.get(entry.signal.spot)
            is_set = claim and not claim.advisory and citation not in claim.broke
            if is_set and approach.first_at(seen, entry.signal) == train and citation in objections_to(seen, entry):
                return ReleaseRoute(from_=entry.signal.id, centre=entry.centre)
        return None

    def concerned(s: Situation) -> list[Subject]:
        return [terms.train(one.number) for one in s.seen.traffic.journeys if release(s.seen, one.number)]

    return whenever(citation, Force.MUST, ReleaseRoute, lambda s: release(s.seen, s.id), each=concerned, takes=3)


def once(citation: str, force: Force, kind: type[Act], wanted: Condition, **more: Unpack[Terms]) -> Step:
    """For each trip."""

    def is_due(s: Situation) -> object:
        return not said_of(s.seen, kind, s.id) and wanted(s)

    return replace(Step(citation, force, kind, **more), again=True, when=is_due)


def offering(citation: str, zone: str, wanted: Callable[[Situation], Entry | None]) -> list[Step]:
    """The centre that works the signal asks, and the other answers. `wanted` is an entry that lacks an acceptance."""

    def offer(s: Situation) -> Act | None:
        entry = wanted(s)
        track = entry and entry.track_in(zone)
        if not (entry and track):
            return None
        return borders.OfferTrain(train=s.id, track=track.number, past_signal=entry.by_order, centre=entry.centre)

    def is_pending(s: Situation) -> bool:
        made, due = said_of(s.seen, borders.OfferTrain, s.id), offer(s)
        same = (
            made
            and isinstance(due, borders.OfferTrain)
            and (made.track, made.past_signal) == (due.track, due.past_signal)
        )
        return bool(same) and s.seen.desk.is_newer(borders.OfferTrain, borders.AcceptTrain, s.about)

    def answer(s: Situation) -> Act | None:
        made = said_of(s.seen, borders.OfferTrain, s.id)
        if not (made and is_pending(s)):
            return None
        act = borders.AcceptTrain(train=s.id, track=made.track, past_signal=made.past_signal, centre=made.to_role)
        return act if is_allowed(s.seen, act) else None

    return [
        whenever(citation, Force.MAY, borders.OfferTrain, lambda s: None if is_pending(s) else offer(s)),
        whenever(citation, Force.MUST, borders.AcceptTrain, answer),
    ]


def for_a_train(heading: str, owed: Condition, steps: list[Step], *also: type[Act] | Sign) -> Procedure:
    """It is open only while something is owed, so that an ordinary train costs nothing."""
    return Procedure(
        heading,
        starts_on=(Sign.TRAIN_ANNOUNCED, Sign.ROUTE_WANTED, *also),
        only_if=lambda s: s.subject.kind == "train" and owed(s),
        steps=steps,
        until=lambda s: not owed(s),
    )


def at_the_centre(_: Situation) -> list[Subject]:
    return [CENTRE]


def tracks_held(seen: SignallerView, zone: str, after: Act | None = None) -> Iterator[tuple[Role, str | None]]:
    """Each with the centre that holds it: now, or once an act has been done."""
    ended = centres.hindrances_ended(seen, after) if isinstance(after, borders.AllowRoutes) else []
    return ((one.centre, one.track) for one in seen.desk.border.hindrances if one.zone == zone and one not in ended)


def is_held(seen: SignallerView, zone: str, track: str | None, after: Act | None = None) -> bool:
    return any(number == track for _, number in tracks_held(seen, zone, after))


def letting_go(citation: str, when: Condition, by: Role) -> Step:
    """What was hindered for the subject of the case is allowed again."""

    def allow(s: Situation) -> Act | None:
        own = next((one for one in s.seen.desk.border.hindrances if (one.centre, one.purpose) == (by, s.about)), None)
        if own is None or not when(s):
            return None
        purpose = {} if s.about == CENTRE else {"section" if s.about.kind == "place" else s.about.kind: s.id}
        return borders.AllowRoutes(zone=own.zone, track=own.track, **purpose)  # type: ignore[arg-type]

    return whenever(citation, Force.MAY, borders.AllowRoutes, allow, by=by, takes=5)


def is_hindered_for(s: Situation) -> bool:
    return any(one.purpose == s.subject for one in s.seen.desk.border.hindrances)
