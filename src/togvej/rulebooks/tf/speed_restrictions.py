"""Speed restrictions: making them known (6.1, 7.3.1 and 7.4.1), checking them (6.3), and those unsigned (6.4)."""

from collections.abc import Iterator

from togvej.layout.graph import TUNNEL, Path, Restriction
from togvej.layout.paths import length_of, shared_length
from togvej.operations import approach, terms
from togvej.operations.acts import borders, bulletins, link, restrictions
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import has_it_in_writing
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, must
from togvej.operations.safety import Bound
from togvej.operations.terms import Lack, Role, Sign
from togvej.operations.works import SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.gates import for_a_train, gate, has_it, said_of, taking_back, whenever
from togvej.rulebooks.tf.link import BRIDGE, DANISH, ISLAND, SWEDISH, is_toward_denmark, number_in, stock_of
from togvej.rulebooks.tf.people import is_confirmed, referring
from togvej.trains.timetable import Working
from togvej.units import EPSILON, KMH, figure

LONG_TRAIN = Bound("TF 6.3.3", 170.0)
CORRECTION = "TF 7.4.1.2"


def _in_force(seen: SignallerView) -> list[SpeedRestriction]:
    return [one for one in seen.desk.all(SpeedRestriction) if one.in_force]


def _lies_in(restriction: SpeedRestriction, zone: str, number: str | None = None) -> bool:
    return any(
        span.track.zone == zone and number in (None, span.track.number) for span in restriction.path if span.length
    )


def _is_ahead(restriction: SpeedRestriction, entry: Entry) -> bool:
    """One in the tunnel counts from where the train enters it, since that is the last place to hold the train."""
    if entry.track_in(TUNNEL) and _lies_in(restriction, TUNNEL, number_in(entry, TUNNEL)):
        return True
    return restriction.meets(entry.route.path)


def _unknown_to(entry: Entry, seen: SignallerView) -> Iterator[tuple[str, SpeedRestriction]]:
    """Each with the clause under which the driver must have it before the signal."""
    shown = seen.trains[entry.train]
    for one in _in_force(seen) if shown.footplate else ():
        assert shown.footplate
        if not _is_ahead(one, entry) or has_it_in_writing(shown.footplate, one):
            continue
        if entry.centre is SWEDISH and entry.track_in(TUNNEL) and _lies_in(one, TUNNEL) and not one.listed:
            told = seen.desk.serial_of(restrictions.TellSpeed, terms.train(entry.train))
            if not (one.id in shown.train.told and is_confirmed(seen, entry.train, told)):
                yield CORRECTION, one
        elif one.id not in shown.train.told:
            danish = one.path[0].track.centre == DANISH
            yield "TF 6.1" if not one.listed else "TF 7.4.1.1" if danish else "TF 7.3.1", one


def made_known(citation: str) -> Clause:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        one = next((one for cited, one in _unknown_to(entry, seen) if cited == citation), None)
        if one and citation == CORRECTION:
            return reason(Why.NOT_IN_WRITING, train=entry.train, work=one.id)
        return reason(Why.SPEED_UNTOLD, train=entry.train, limit=figure(one.speed / KMH)) if one else None

    return gate(citation)(check)


_BY_WORD = ("TF 6.1", "TF 7.3.1", "TF 7.4.1.1")
MAKING_KNOWN = [made_known(citation) for citation in (*_BY_WORD, CORRECTION)]


@clause(CORRECTION, restrictions.TellSpeed)
def the_dispatcher_never_dictates_a_correction(act: restrictions.TellSpeed, seen: SignallerView) -> Reason | None:
    restriction = seen.desk.work(SpeedRestriction, act.work)
    dictated = act.role is SWEDISH and not restriction.listed and _lies_in(restriction, TUNNEL)
    return reason(Why.NOT_IN_WRITING, train=act.train, work=act.work) if dictated else None


@clause(CORRECTION, borders.ConfirmTold)
def the_station_master_confirms_only_what_he_has_told(word: borders.ConfirmTold, seen: SignallerView) -> Reason | None:
    untold = _to_be_dictated(seen, word.train) if Lack.WRITTEN_ORDERS in stock_of(seen, word.train).lacks else None
    return reason(Why.NOT_IN_WRITING, train=word.train, work=untold.id) if untold else None


def _to_be_dictated(seen: SignallerView, train: str) -> SpeedRestriction | None:
    owed = (
        one
        for entry in approach.entries_ahead(seen, train)
        for cited, one in _unknown_to(entry, seen)
        if cited == CORRECTION
    )
    return next((one for one in owed if one.id not in seen.trains[train].train.told), None)


def _owed(s: Situation, *citations: str, near: bool = False) -> SpeedRestriction | None:
    entries = approach.entries_ahead(s.seen, s.subject.id) if _in_force(s.seen) else []
    found = ((entry, one) for entry in entries for cited, one in _unknown_to(entry, s.seen) if cited in citations)
    return next((one for entry, one in found if not near or _can_be_told(s, entry)), None)


def _can_be_told(s: Situation, entry: Entry) -> bool:
    return has_it(s.seen, entry.centre, entry.train) and approach.is_near(s.seen, entry)


def _telling(citation: str) -> Step:
    def tell(s: Situation) -> Act | None:
        one = _owed(s, citation, near=True)
        return restrictions.TellSpeed(train=s.id, work=one.id) if one else None

    return whenever(citation, Force.MAY, restrictions.TellSpeed, tell)


BY_WORD = for_a_train("TF 6.1", lambda s: _owed(s, *_BY_WORD), [_telling(citation) for citation in _BY_WORD])

WITHOUT_ORDERS = Procedure(
    "TF 7.3.1",
    starts_on=(Sign.NO_BULLETIN,),
    steps=[must("TF 7.3.1", bulletins.ReportNoBulletin, takes=5)],
    until=always,
)


def _can_have_it_in_writing(s: Situation) -> bool:
    return Lack.WRITTEN_ORDERS not in stock_of(s.seen, s.id).lacks


def _send(s: Situation) -> Act | None:
    one = _owed(s, CORRECTION, near=True)
    return link.SendCorrection(train=s.id, work=one.id) if one and _can_have_it_in_writing(s) else None


def _untold(s: Situation) -> Act | None:
    one = _to_be_dictated(s.seen, s.id)
    return restrictions.TellSpeed(train=s.id, work=one.id, centre=DANISH) if one else None


HOLD_FOR_THE_CORRECTION = Procedure(
    CORRECTION, starts_on=(bulletins.LayRestriction,), steps=[taking_back(CORRECTION)], until=always
)

CORRECT_LA = for_a_train(
    CORRECTION,
    lambda s: _owed(s, CORRECTION),
    [
        whenever(CORRECTION, Force.MAY, link.SendCorrection, _send, by=SWEDISH),
        *referring(
            CORRECTION,
            lambda s: _owed(s, CORRECTION) and not _can_have_it_in_writing(s),
            whenever(CORRECTION, Force.MUST, restrictions.TellSpeed, _untold),
            lambda s: not _untold(s),
        ),
    ],
)


def _check_at(entry: Entry, one: SpeedRestriction) -> str | None:
    """The clause that has the first train past this signal check a restriction."""
    if entry.track_in(TUNNEL) and _lies_in(one, TUNNEL, number_in(entry, TUNNEL)):
        return "TF 6.3.1" if is_toward_denmark(entry) else "TF 6.3"
    if entry.track_in(ISLAND) and not is_toward_denmark(entry) and _lies_in(one, ISLAND, number_in(entry, ISLAND)):
        return "TF 6.3.2"
    leaves = entry.track_in(TUNNEL) and is_toward_denmark(entry)
    return LONG_TRAIN.clause if leaves and _lies_in(one, ISLAND, entry.signal.spot.track.number) else None


def _unchecked(entry: Entry, seen: SignallerView) -> Iterator[tuple[str, SpeedRestriction]]:
    """Until one train has found it right, each driver is asked. The long-train rule spares short trains."""
    shown = seen.trains[entry.train]
    for one in _in_force(seen):
        citation = _check_at(entry, one) if one.signed else None
        spared = citation == LONG_TRAIN.clause and shown.train.stock.length <= LONG_TRAIN.value
        asked = one.id in shown.train.told and said_of(seen, bulletins.AskAtpCheck, entry.train)
        if citation and not (spared or asked) and (one.path[0].up == entry.signal.spot.up) not in one.checked:
            yield citation, one


def checked_first(citation: str) -> Clause:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        owed = (one for cited, one in _unchecked(entry, seen) if cited == citation)
        return next((reason(Why.ATP_UNCHECKED, work=one.id) for one in owed), None)

    return gate(citation, TUNNEL, ISLAND)(check)


_CHECKS = ("TF 6.3", "TF 6.3.1", "TF 6.3.2", LONG_TRAIN.clause)
CHECKING = [checked_first(citation) for citation in _CHECKS]


def _cannot_check(working: Working, train: str, restriction: Restriction | SpeedRestriction, *, cut_out: bool) -> bool:
    ends = (
        trip.calls[-1].station.platforms[0].path[0].track
        for trip in working.trips
        if trip.number == train and trip.calls
    )
    leaves_peberholm = restriction.path[0].track.zone == ISLAND and any(Role(end.centre) is DANISH for end in ends)
    short = leaves_peberholm and working.stock.length <= LONG_TRAIN.value
    return short or cut_out or working.stock.max_speed <= restriction.speed + EPSILON


def _is_unfit(seen: SignallerView, train: str, one: SpeedRestriction) -> bool:
    return _cannot_check(seen.trains[train].working, train, one, cut_out=seen.trains[train].cut_out)


@clause("TF 6.3.5", bulletins.ReportAtpCheck)
def a_slow_or_short_train_proves_nothing(report: bulletins.ReportAtpCheck, cab: Cab) -> Reason | None:
    told = cab.told.get(report.work)
    unfit = told and _cannot_check(cab.working, cab.train, told, cut_out=cab.cut_out)
    return reason(Why.UNFIT_TO_CHECK, train=cab.train, work=report.work) if unfit and report.supervised else None


def _to_check(s: Situation) -> list[tuple[Entry, str, SpeedRestriction]]:
    entries = approach.entries_ahead(s.seen, s.id) if _in_force(s.seen) else []
    return [(entry, cited, one) for entry in entries for cited, one in _unchecked(entry, s.seen)]


def _asking(citation: str) -> Step:
    def ask(s: Situation) -> Act | None:
        owed = (one for entry, cited, one in _to_check(s) if cited == citation and _can_be_told(s, entry))
        return next((bulletins.AskAtpCheck(train=s.id, work=one.id) for one in owed), None)

    return whenever(citation, Force.MAY, bulletins.AskAtpCheck, ask)


def _being_checked(s: Situation) -> list[SpeedRestriction]:
    footplate = s.seen.trains[s.id].footplate
    return [s.seen.desk.work(SpeedRestriction, name) for name in (footplate.checking if footplate else ())]


def _decline(s: Situation) -> Act | None:
    unfit = (one for one in _being_checked(s) if _is_unfit(s.seen, s.id, one))
    return next((link.DeclineCheck(train=s.id, work=one.id) for one in unfit), None)


def _report(s: Situation) -> Act | None:
    seen = s.seen
    farther = (span for entry in approach.entries_ahead(seen, s.id) for span in entry.route.path)
    ahead = (*seen.trains[s.id].train.body(seen.now), *seen.path_ahead(s.id), *farther)
    passed = (one for one in _being_checked(s) if not one.meets(ahead) and not _is_unfit(seen, s.id, one))
    return next((bulletins.ReportAtpCheck(train=s.id, work=one.id) for one in passed), None)


FIRST_TRAIN = for_a_train(
    "TF 6.3",
    lambda s: _to_check(s) or _being_checked(s),
    [
        *map(_asking, _CHECKS),
        whenever("TF 6.3.5", Force.MUST, link.DeclineCheck, _decline),
        whenever("TF 6.3.5", Force.MUST, bulletins.ReportAtpCheck, _report),
    ],
    bulletins.AskAtpCheck,
)


def _who_heard(s: Situation) -> Role:
    report = s.latest(bulletins.ReportAtpCheck)
    return report.to_role if report else DANISH


PASS_IT_ON = Procedure(
    "TF 6.3.4",
    starts_on=(bulletins.ReportAtpCheck,),
    steps=[must("TF 6.3.4", borders.PassOnCheck, after=(bulletins.ReportAtpCheck,), by=_who_heard)],
    until=always,
)


def _whole_stretches(seen: SignallerView) -> list[Path]:
    tunnel = seen.layout.zone(TUNNEL)
    each_track = (seen.layout.zone(TUNNEL, number) for number in dict.fromkeys(span.track.number for span in tunnel))
    return [seen.layout.zone(BRIDGE), seen.layout.zone(ISLAND), *each_track]


@clause("TF 6.4", bulletins.LayRestriction)
def one_without_signs_covers_whole_stretches(act: bulletins.LayRestriction, seen: SignallerView) -> Reason | None:
    """A restriction lies on one track, so on the bridge and at Peberholm it takes two at the same speed."""
    own = seen.desk.work(SpeedRestriction, act.work)
    if own.signed:
        return None
    unsigned = (one for one in seen.desk.all(SpeedRestriction) if not one.signed and one.speed == own.speed)
    due = (one for one in unsigned if one.stage is not Stage.ENDED and (one.in_force or (one.start or 0) <= seen.now))
    alike = [own, *due]
    touched = (
        tuple(span for span in whole if span.track.number) for whole in _whole_stretches(seen) if own.meets(whole)
    )
    for stretch in touched:
        covered = (max(shared_length((span,), one.path) for one in alike) for span in stretch)
        if sum(covered) < length_of(stretch) - 1:
            return reason(Why.NOT_A_WHOLE_STRETCH, work=own.id)
    return None
