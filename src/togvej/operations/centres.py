"""Which control centre something belongs to, and so who does an act or hears a message."""

from msgspec.structs import replace

from togvej.layout.graph import Marker
from togvej.operations.acts import borders, link, signaller
from togvej.operations.acts.base import Act, BetweenCentres, Message
from togvej.operations.knowledge.border import Hindrance
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import CENTRE, Role, Subject

AT_THE_SIGNAL = 60.0
"""Assumed: a train that stands within so many metres of a signal deals with whoever works that signal."""

_ANYWHERE = (Message, signaller.WriteLog, borders.Holding)
"""What they are about may lie on either side."""


def has_one(seen: SignallerView) -> bool:
    """The usual railway, where there is the signaller alone."""
    return seen.layout.centres == (Role.SIGNALLER,)


def neighbour(seen: SignallerView, centre: Role) -> Role:
    return next((Role(other) for other in seen.layout.centres if other != centre), centre)


def signal_at(seen: SignallerView, train: str) -> Marker | None:
    track, offset, up = seen.front(train)
    ahead = ((marker.spot.offset - offset) * (1 if up else -1) for marker in track.markers[up])
    near = (marker for marker, left in zip(track.markers[up], ahead, strict=True) if -0.01 <= left <= AT_THE_SIGNAL)
    return next(near, None) if seen.stands(train) else None


def owner(seen: SignallerView, site: Subject) -> Role:
    if site.kind == "signal":
        return Role(seen.layout.markers[site.id].centre)
    if site.kind == "train" and seen.knows(site) and (signal := signal_at(seen, site.id)):
        return Role(signal.centre)
    return Role(next((track.centre for track in seen.tracks_of(site)), seen.layout.centres[0]))


def concerned_with(seen: SignallerView, act: Act) -> Role:
    """A route is for the centre that works its signal, and a word with a driver for the one that has the train."""
    signal: str | None = act.from_ if isinstance(act, signaller.SetRoute | signaller.ReleaseRoute) else None
    if signal:
        return Role(seen.layout.markers[signal].centre)
    if isinstance(act, link.ReportPeople):
        return Role(seen.layout.zone(act.zone)[0].track.centre)
    subjects = seen.subjects_of(act)
    with_a_driver = isinstance(act, Message) and Role.DRIVER in (act.role, act.to_role)
    return owner(seen, subjects[-1] if with_a_driver else subjects[0])


def placed(seen: SignallerView, act: Act, by: Role | None = None) -> Act:
    """As a step of a procedure: with the centre that is named, or else the one concerned."""
    if has_one(seen) or Role.SIGNALLER not in (type(act).role, getattr(type(act), "to_role", None)):
        return act
    return addressed(seen, replace(act, centre=act.centre or by or concerned_with(seen, act)))


def addressed(seen: SignallerView, act: Act) -> Act:
    """With the centre that a message goes to, where its sender has not said."""
    if isinstance(act, BetweenCentres):
        return replace(act, neighbour=neighbour(seen, act.role))
    unsaid = isinstance(act, Message) and type(act).to_role is Role.SIGNALLER and act.centre is None
    return replace(act, centre=concerned_with(seen, act)) if unsaid and not has_one(seen) else act


def is_out_of_reach(seen: SignallerView, act: Act) -> Role | None:
    """The other centre, if this one's equipment cannot do the act."""
    if has_one(seen) or type(act).role is not Role.SIGNALLER or isinstance(act, _ANYWHERE):
        return None
    site = seen.subjects_of(act)[0]
    if isinstance(act, signaller.SetRoute):
        starts = (
            Role(route.start.centre if route.start else route.path[0].track.centre) for route in seen.routes_of(act)
        )
        return next((centre for centre in starts if centre is not act.role), None)
    if site.kind == "station":
        return (
            None
            if any(m.centre == act.role for m in seen.layout.signals_of(seen.layout.stations[site.id]))
            else neighbour(seen, act.role)
        )
    if site.kind == "train" and isinstance(act, signaller.ReleaseBrake | signaller.BlockArea):
        under = (Role(span.track.centre) for span in seen.trains[site.id].train.body(seen.now))
        return None if act.role in (owner(seen, site), *under) else neighbour(seen, act.role)
    if site.kind == "train" or (site == CENTRE and not isinstance(act, signaller.ReleaseRoute)):
        return None
    return other if (other := concerned_with(seen, act)) is not act.role else None


def hindrances_meant(seen: SignallerView, act: borders.Holding) -> list[Hindrance]:
    """One for each of the centre's own main tracks that the act names."""
    own = (span.track for span in seen.layout.zone(act.zone, act.track) if span.track.centre == act.role)
    purpose = seen.subjects_of(act)[0]
    return [Hindrance(act.role, act.zone, number, purpose) for number in dict.fromkeys(track.number for track in own)]


def hindrances_ended(seen: SignallerView, act: borders.AllowRoutes) -> list[Hindrance]:
    meant, there = hindrances_meant(seen, act), seen.desk.border.hindrances
    same = [one for one in there if one in meant]
    return same or [one for one in there if one._replace(purpose=CENTRE) in meant]


def signals_meant(seen: SignallerView, act: Act) -> list[Marker]:
    """One signal, or those of a station. Where two centres share the station, each works its own."""
    site, layout = seen.subjects_of(act)[0], seen.layout
    if site.kind == "signal":
        return [layout.markers[site.id]]
    own = act.role if act.role in layout.centres else None
    return [signal for signal in layout.signals_of(layout.stations[site.id]) if own in (None, signal.centre)]
