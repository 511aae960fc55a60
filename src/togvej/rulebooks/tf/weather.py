"""Wind on the bridge (7.3.3), and starting again after the weather has stopped all traffic (7.2)."""

from math import inf

from togvej.layout.graph import TUNNEL
from togvej.operations import approach
from togvej.operations.acts import borders, link, signaller
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.approach import Entry
from togvej.operations.judge import clause
from togvej.operations.knowledge.border import WIND, Weather
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.main_line import WindRow, WindTable
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.terms import CENTRE, Cap, Role, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, trains
from togvej.rulebooks.common.gates import coming, for_a_train, gate, has_it, nearing, not_done, taking_back, whenever
from togvej.rulebooks.tf.link import BRIDGE, DANISH, SWEDISH, ZONES, number_in, stock_of, trains_within
from togvej.rulebooks.tsf.hindering import is_only_waiting
from togvej.units import EPSILON, KMH, figure

WIND_TABLE = WindTable(
    "TF 7.3.3",
    BRIDGE,
    (
        WindRow(18, 12, {}),
        WindRow(21, 17, {"freight": 80 * KMH}),
        WindRow(24, 20, {"freight": 80 * KMH}),
        WindRow(27, inf, {"freight": 0, "electric": 100 * KMH}),
        WindRow(30, inf, {"freight": 0, "electric": 40 * KMH, "diesel": 100 * KMH}),
        WindRow(34, inf, {"freight": 0, "electric": 0, "diesel": 0}),
    ),
)


def _as_heard(seen: SignallerView, centre: Role) -> Weather:
    return seen.desk.border.weather.get(centre, Weather())


def _speed_for(seen: SignallerView, centre: Role, train: str) -> float:
    return WIND_TABLE.speed(_as_heard(seen, centre), stock_of(seen, train).kind)


def _speed_to_tell(seen: SignallerView, train: str) -> float:
    return WIND_TABLE.speed_to_get_off(_as_heard(seen, SWEDISH), stock_of(seen, train).kind)


def _is_untold(seen: SignallerView, train: str) -> bool:
    told = seen.trains[train].train.told.get(WIND)
    return _speed_to_tell(seen, train) < (told.speed if told else inf) - EPSILON


@gate(WIND_TABLE.clause, BRIDGE)
def the_table_is_kept_and_the_driver_told(entry: Entry, seen: SignallerView) -> Reason | None:
    allowed = _speed_for(seen, SWEDISH, entry.train)
    if not allowed:
        return reason(Why.WEATHER_STOPS_IT, train=entry.train)
    untold = _is_untold(seen, entry.train)
    return reason(Why.SPEED_UNTOLD, train=entry.train, limit=figure(allowed / KMH)) if untold else None


@clause(WIND_TABLE.clause, link.TellWindSpeed)
def the_dispatcher_gives_no_more_than_it_allows(order: link.TellWindSpeed, seen: SignallerView) -> Reason | None:
    if order.role is not SWEDISH:
        return reason(Why.OTHER_CENTRE, centre=SWEDISH)
    allowed = _speed_to_tell(seen, order.train)
    too_fast = (order.speed or 0) * KMH > allowed + EPSILON
    return reason(Why.ABOVE_CAP, limit=figure(allowed / KMH)) if too_fast else None


@gate(WIND_TABLE.clause, TUNNEL)
def as_agreed_it_waits_at_kastrup(entry: Entry, seen: SignallerView) -> Reason | None:
    stopped = entry.centre is DANISH and not _speed_for(seen, DANISH, entry.train)
    agreed = (
        stopped and seen.desk.latest(borders.AgreeTraffic, CENTRE) and approach.entry_into(seen, entry.train, BRIDGE)
    )
    return reason(Why.WEATHER_STOPS_IT, train=entry.train) if agreed else None


def _first_through(entry: Entry, seen: SignallerView) -> str | None:
    """The zone that it would be the first to run through, untold."""
    footplate, unproved = seen.trains[entry.train].footplate, seen.desk.border.unproved
    if not (unproved and footplate) or WIND_TABLE.stops_all(_as_heard(seen, entry.centre)):
        return None
    first = (zone for zone in ZONES if (zone, number_in(entry, zone)) in unproved)
    return next((zone for zone in first if footplate.cautions.get(zone) is not Cap.ON_SIGHT), None)


@gate("TF 7.2", *ZONES)
def the_first_train_on_each_track_runs_on_sight(entry: Entry, seen: SignallerView) -> Reason | None:
    return not_done(link.OrderCaution) if _first_through(entry, seen) else None


def _reporting(centre: Role) -> Step:
    def is_news(s: Situation) -> bool:
        return _as_heard(s.seen, centre) != s.seen.desk.border.measured

    return must(WIND_TABLE.clause, link.ReportWeather, again=True, when=is_news, by=centre, takes=15)


def _is_unagreed(s: Situation) -> bool:
    weather = _as_heard(s.seen, SWEDISH)
    restricts = any(WIND_TABLE.speed(weather, kind) < inf for kind in ("freight", "electric", "diesel"))
    return restricts and weather == _as_heard(s.seen, DANISH) and s.awaits(link.ReportWeather, borders.AgreeTraffic)


def _short_of_the_bridge(seen: SignallerView) -> list[str]:
    """Those that stand beyond the last signal, where only a word can hold them."""
    ground = seen.layout.zone(BRIDGE)
    standing = (train for train in approach.past_the_signal(seen, ground) if seen.stands(train))
    return [train for train in standing if not seen.front(train).track.lies_in(BRIDGE)]


@clause(WIND_TABLE.clause, signaller.OrderProceed, signaller.PermitOnward)
def one_that_is_past_the_signal_waits_there(act: TrainAct, seen: SignallerView) -> Reason | None:
    waits = not _speed_for(seen, SWEDISH, act.train) and act.train in _short_of_the_bridge(seen)
    return reason(Why.WEATHER_STOPS_IT, train=act.train) if waits else None


def _by_word(kind: type[Act], force: Force, *, may_cross: bool) -> Step:
    def act(s: Situation) -> Act | None:
        is_halted, is_allowed = s.id in s.seen.desk.halted, bool(_speed_for(s.seen, SWEDISH, s.id))
        return kind(**s.site) if is_halted is is_allowed is may_cross and is_only_waiting(s) else None

    return whenever(WIND_TABLE.clause, force, kind, act, each=lambda s: trains(_short_of_the_bridge(s.seen)))


def _already_on_their_way(s: Situation) -> list[Subject]:
    def is_going(train: str) -> bool:
        waits = s.seen.stands(train) and approach.entry_into(s.seen, train, BRIDGE)
        return bool(_speed_for(s.seen, SWEDISH, train) or not waits)

    return trains([train for train in trains_within(s.seen, BRIDGE) if _is_untold(s.seen, train) and is_going(train)])


WEATHER = Procedure(
    WIND_TABLE.clause,
    starts_on=(Sign.WEATHER_CHANGED, link.ReportWeather),
    steps=[
        _reporting(SWEDISH),
        _reporting(DANISH),
        taking_back(WIND_TABLE.clause),
        _by_word(signaller.OrderStop, Force.MUST, may_cross=False),
        _by_word(signaller.PermitOnward, Force.MAY, may_cross=True),
        must(WIND_TABLE.clause, link.TellWindSpeed, each=_already_on_their_way, again=True, by=SWEDISH),
        must(WIND_TABLE.clause, borders.AgreeTraffic, again=True, when=_is_unagreed, by=SWEDISH, takes=30),
    ],
    until=always,
)


def _can_be_told(s: Situation) -> bool:
    return bool(nearing(s, BRIDGE)) and has_it(s.seen, SWEDISH, s.id)


def _is_owed_a_speed(s: Situation) -> object:
    return _speed_for(s.seen, SWEDISH, s.id) and _is_untold(s.seen, s.id) and coming(s, BRIDGE)


TELL_THE_DRIVER = for_a_train(
    WIND_TABLE.clause,
    _is_owed_a_speed,
    [may(WIND_TABLE.clause, link.TellWindSpeed, again=True, when=lambda s: _is_owed_a_speed(s) and _can_be_told(s))],
)


def _to_be_proved(s: Situation) -> list[tuple[Entry, str]]:
    entries = approach.entries_ahead(s.seen, s.id) if s.seen.desk.border.unproved else []
    return [(entry, zone) for entry in entries if (zone := _first_through(entry, s.seen))]


def _order_on_sight(s: Situation) -> Act | None:
    near = (
        zone
        for entry, zone in _to_be_proved(s)
        if has_it(s.seen, entry.centre, s.id) and approach.is_near(s.seen, entry)
    )
    return next((link.OrderCaution(train=s.id, zone=zone) for zone in near), None)


START_AGAIN = for_a_train("TF 7.2", _to_be_proved, [whenever("TF 7.2", Force.MAY, link.OrderCaution, _order_on_sight)])
