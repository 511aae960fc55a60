"""Handing a train from one centre to the other, holding signals at Stop, and the weather and people on the link."""

from math import inf

from msgspec.structs import replace

from togvej.layout.graph import TUNNEL, Restriction
from togvej.operations import approach, centres, sites, terms
from togvej.operations.acts import borders, link
from togvej.operations.knowledge.border import WIND, Hindrance, Weather
from togvej.operations.terms import CENTRE, Access, Cap, Role
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation.agenda import Task
from togvej.simulation.effects.registry import completes, effect, footplate_of, rejects
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import PersonOnTrack
from togvej.simulation.faults.weather import spare_the_committed
from togvej.simulation.hazards import Presence
from togvej.simulation.world import World
from togvej.units import KMH

_POLICE = (CENTRE, Access.SERVICES)


@completes(borders.OfferTrain)
def with_its_track_and_driver(world: World, offer: borders.OfferTrain) -> borders.OfferTrain:
    ahead = (span.track for entry in approach.entries_ahead(world.seen(), offer.train) for span in entry.route.path)
    beyond = next((track.number for track in ahead if track.centre != offer.role and track.number), None)
    call = world.desk.latest(link.AnnounceWorkVehicle, terms.train(offer.train))
    return replace(offer, track=offer.track or beyond, person=offer.person or (call and call.person))


@completes(borders.AcceptTrain)
def as_it_was_offered(world: World, answer: borders.AcceptTrain) -> borders.AcceptTrain:
    offer = world.desk.latest(borders.OfferTrain, terms.train(answer.train))
    if offer is None or offer.train != answer.train:
        return answer
    return replace(answer, track=answer.track or offer.track, past_signal=answer.past_signal or offer.past_signal)


@rejects(borders.OfferTrain, borders.AcceptTrain)
def no_track_is_named(_: World, act: borders.Handing) -> Reason | None:
    return None if act.track else reason(Why.NO_TRACK_NAMED, train=act.train)


@effect(borders.PassOnDefect)
def pass_on_defect(world: World, act: borders.PassOnDefect) -> None:
    world.desk.border.lacks.setdefault(act.train, {}).setdefault(act.lack, set()).update((act.role, act.to_role))


@rejects(borders.HinderRoutes, borders.AllowRoutes)
def it_is_not_theirs_to_hold(world: World, act: borders.Holding) -> Reason | None:
    seen = world.seen()
    if not seen.layout.zone(act.zone, act.track):
        return reason(Why.NOT_BLOCKED, site=f"{act.zone} {act.track}")
    if not centres.hindrances_meant(seen, act):
        return reason(Why.OTHER_CENTRE, centre=centres.neighbour(seen, act.role))
    lacks = isinstance(act, borders.AllowRoutes) and not centres.hindrances_ended(seen, act)
    return reason(Why.NOT_BLOCKED, site=act.zone) if lacks else None


@effect(borders.HinderRoutes)
def hinder(world: World, act: borders.HinderRoutes) -> None:
    held = world.desk.border.hindrances
    for one in centres.hindrances_meant(world.seen(), act):
        zone = world.scenario.layout.zone(one.zone)
        own = tuple(span for span in zone if (span.track.centre, span.track.number) == (one.centre, one.track))
        # Points at its end may serve the next track too.
        sections = (section for section in sites.sections_under(own) if not section.junctions)
        world.interlocking.block(_block(one), tuple(sections))
        held += [one] * (one not in held)


@effect(borders.AllowRoutes)
def allow(world: World, act: borders.AllowRoutes) -> None:
    for one in centres.hindrances_ended(world.seen(), act):
        world.desk.border.hindrances.remove(one)
        world.interlocking.unblock(_block(one))


def _block(one: Hindrance) -> Block:
    return Block("hold", " ".join(filter(None, (one.centre, one.zone, one.track, one.purpose.id))))


@completes(link.ReportWeather)
def as_measured(world: World, report: link.ReportWeather) -> link.ReportWeather:
    level, snow = world.desk.border.measured
    return replace(
        report,
        level=level if report.level is None else report.level,
        snow=snow if report.snow is None else report.snow,
    )


@effect(link.ReportWeather)
def note_weather(world: World, report: link.ReportWeather) -> None:
    border, main_line = world.desk.border, world.rules.book.main_line
    border.weather[report.to_role] = weather = Weather(report.level or 0, bool(report.snow))
    spare_the_committed(world)
    if main_line and main_line.wind and main_line.wind.stops_all(weather):
        tracks = world.scenario.layout.tracks.values()
        border.unproved = {(track.zone, track.number) for track in tracks if track.zone and track.number}


@completes(link.TellWindSpeed)
def from_the_table(world: World, order: link.TellWindSpeed) -> link.TellWindSpeed:
    main_line, weather = world.rules.book.main_line, world.desk.border.weather.get(order.role, Weather())
    kind = world.duty_by_number[order.train].train.stock.kind
    speed = main_line.wind.speed_to_get_off(weather, kind) if main_line and main_line.wind else inf
    return replace(order, speed=order.speed or (round(speed / KMH, 3) if speed < inf else None))


@rejects(link.TellWindSpeed)
def the_table_gives_no_speed(_: World, order: link.TellWindSpeed) -> Reason | None:
    return None if order.speed else reason(Why.NO_WIND_SPEED, train=order.train)


@effect(link.TellWindSpeed)
def tell_wind_speed(world: World, order: link.TellWindSpeed) -> None:
    duty, main_line = world.duty_by_number[order.train], world.rules.book.main_line
    assert main_line and main_line.wind and order.speed
    bridge = world.scenario.layout.zone(main_line.wind.zone)
    duty.train.told = {**duty.train.told, WIND: Restriction(bridge, order.speed * KMH)}
    world.soon(Task.DRIVE, duty)


@effect(link.OrderCaution)
def order_caution(world: World, order: link.OrderCaution) -> None:
    """Running on sight takes in a sharp lookout."""
    cautions = footplate_of(world, order).cautions
    if cautions.get(order.zone) is not Cap.ON_SIGHT:
        cautions[order.zone] = Cap(order.how)
    world.soon(Task.DRIVE, world.duty_by_number[order.train])


@effect(link.ReportPeople)
def note_people(world: World, report: link.ReportPeople) -> None:
    world.desk.border.people_near.add(report.to_role)


@completes(link.RequestClosure)
def to_those_who_have_the_tunnel(world: World, request: link.RequestClosure) -> link.RequestClosure:
    return replace(request, centre=_owner_of_the_tunnel(world))


@effect(link.RequestClosure)
def note_closure(world: World, request: link.RequestClosure) -> None:
    world.desk.border.people_near.add(request.to_role)
    world.desk.border.police_want_it_closed = True


@effect(link.ConfirmClosure)
def let_the_police_in(world: World, _: link.ConfirmClosure) -> None:
    defects.put(world, Presence("people", world.scenario.layout.zone(TUNNEL), _POLICE))


@effect(link.CallOffPeople)
def call_off(world: World, word: link.CallOffPeople) -> None:
    seen, border = world.seen(), world.desk.border
    border.people_near.discard(word.to_role)
    if word.to_role is _owner_of_the_tunnel(world):
        border.police_want_it_closed = False
        defects.take_away(world, [presence for presence in world.monitor.presences if presence.site == _POLICE])
    for defect in list(world.defects):
        if isinstance(defect.fault, PersonOnTrack) and centres.owner(seen, defect.site) is word.to_role:
            defects.cease(world, defect)


def _owner_of_the_tunnel(world: World) -> Role:
    return Role(world.scenario.layout.zone(TUNNEL)[0].track.centre)
