"""The interlocking. It will not set an unsafe route, whoever asks and whatever the rules say."""

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum, auto

from mypy_extensions import mypyc_attr

from togvej.layout.graph import Junction, Marker, Path, Restriction, Section, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import junctions_under, shared_length
from togvej.layout.routes import Route
from togvej.layout.sections import Use
from togvej.layout.spec import Lie
from togvej.reasons import Why, reason
from togvej.signalling.locks import Block, Claim, Hold, PointsLock, PointsState, Refusal, RoadState, Signals
from togvej.trains.train import Train
from togvej.units import EPSILON


class Check(Enum):
    """What the signalling verifies. Tests switch these off, one by one, to prove that the monitor would notice."""

    DIRECTION = auto()
    JUNCTION = auto()
    POINTS = auto()
    DETECTION = auto()
    SEPARATION = auto()


@mypyc_attr(serializable=True)
class Interlocking:
    def __init__(self, layout: Layout, disabled: frozenset[Check] = frozenset()) -> None:
        self.disabled = disabled
        self.lies: dict[Junction, Lie] = {j: "normal" for j in layout.junctions.values() if j.movable}
        """How points lie or, while they move, will lie."""
        self.points = {junction: PointsState() for junction in self.lies}
        self.holds: defaultdict[Section, list[Hold]] = defaultdict(list)
        self.occupants: defaultdict[Section, list[Train]] = defaultdict(list)
        self.claims: defaultdict[Train, list[Claim]] = defaultdict(list)
        self.awaiting_train: dict[Spot, Claim] = {}
        """Routes that the signaller has set, by where they start."""
        self.blocks: dict[Block, tuple[Section, ...]] = {}
        self.blocked: dict[Section, list[Block]] = {}
        self.disturbed: set[Section] = set()
        """Shown as occupied by their axle counters, with or without a train."""
        self.restrictions: dict[str, Restriction] = {}
        self.boards: dict[Marker, float] = {}
        """The speed boards that stand at markers (ORS Def.441)."""
        self.signals = Signals()
        self.roads = {road: RoadState() for road in layout.roads.values()}
        self.resetting: set[Section] = set()
        """They show clear once a train has run through them."""
        self.changed: list[object] = []
        """What has been freed since the simulation last looked, for whoever waits on it."""
        self.thrown: list[Junction] = []
        """Points that have started to move since the simulation last looked."""

    def objection(
        self,
        route: Route,
        train: Train | None,
        now: float,
        *,
        overlap: bool = True,
        automatic: bool = False,
        bypass: bool = False,
    ) -> Refusal | None:
        """`bypass` sets aside the bar on electric trains (ORS Def.254)."""
        if (self.blocked or self.disturbed) and (refusal := self._closure(route, train, bypass)):
            return refusal
        for use in route.uses + route.overlap if overlap else route.uses:
            if refusal := self._section_objection(use, train, now, automatic):
                return refusal
            for junction, lie in use.settings:
                if refusal := self._route_points_objection(junction, lie, False, train, now):
                    return refusal
            for junction, lie in use.flank:
                if refusal := self._route_points_objection(junction, lie, True, train, now):
                    return refusal
        return None

    def lock(self, route: Route, now: float, *, overlap: bool = True, advisory: bool = False) -> Claim:
        """Set a route that has drawn no objection. Its points start to move."""
        claim = Claim(route, advisory=advisory, lacks_overlap=not overlap)
        for use in route.uses:
            claim.holds.append(self._hold(Hold(claim, use), now))
        if overlap:
            claim.overlap = [self._hold(Hold(claim, use, is_overlap=True), now) for use in route.overlap]
        return claim

    def keep_beyond(self, claim: Claim, onward: Route, now: float) -> None:
        """Keep automatic routes out of the track section after a written order too (ORS PS.394)."""
        claim.overlap = [self._hold(Hold(claim, use, is_overlap=True), now) for use in onward.uses]

    def confirm(self, claim: Claim, front: float, now: float) -> bool:
        """Make a route of what is left of a written order, if that is plain track which nothing else has a hold on."""
        ahead = [hold.use for hold in claim.holds if claim.origin + hold.use.enter >= front - EPSILON]
        if any(use.section.junctions or use.section in self.disturbed for use in ahead):
            return False
        if any(self._section_objection(hold.use, claim.train, now, True) for hold in claim.holds):
            return False
        self._drop_overlap(claim)
        claim.advisory = False
        return True

    def block(self, block: Block, sections: tuple[Section, ...]) -> None:
        self.unblock(block)
        self.blocks[block] = sections = tuple(dict.fromkeys(sections))
        for section in sections:
            self.blocked.setdefault(section, []).append(block)

    def unblock(self, block: Block) -> None:
        for section in self.blocks.pop(block, ()):
            self.blocked[section].remove(block)
            if not self.blocked[section]:
                del self.blocked[section]
            self.changed.append(section)

    def assign(self, claim: Claim, train: Train, origin: float) -> None:
        """Give a route to a train. It takes the place of the overlap before it."""
        if self.awaiting_train and self.awaiting_train.get(start := claim.route.path[0].first) is claim:
            del self.awaiting_train[start]
        claims = self.claims[train]
        if claims:
            self._drop_overlap(claims[-1])
        claim.train, claim.origin = train, origin
        claims.append(claim)

    def release(self, claim: Claim) -> None:
        self._drop_overlap(claim)
        while claim.holds:
            self._drop(claim.holds.pop())
        if claim.train:
            self.claims[claim.train].remove(claim)
        else:
            self.awaiting_train.pop(claim.route.path[0].first, None)

    def release_behind(self, train: Train, tail: float) -> None:
        """Sectional release: each section is free as soon as the tail has left it."""
        claims = self.claims[train]
        while claims:
            claim = claims[0]
            while claim.holds and claim.origin + claim.holds[0].use.leave <= tail + 2 * EPSILON:
                self._drop(claim.holds.pop(0))
            if claim.holds or claim.overlap:
                return
            claims.pop(0)

    def release_ahead(self, train: Train, front: float) -> None:
        """Free all that a standing train will not now use. Only the junctions under it stay locked."""
        for claim in list(self.claims[train]):
            self._drop_overlap(claim)
            for hold in list(claim.holds):
                if claim.origin + hold.use.enter >= front - EPSILON or not hold.use.section.junctions:
                    claim.holds.remove(hold)
                    self._drop(hold)
            claim.cancelled = False
            if not claim.holds:
                self.claims[train].remove(claim)

    def release_all(self, train: Train) -> None:
        for claim in list(self.claims[train]):
            self.release(claim)
        del self.claims[train]

    def shows_occupied(self, section: Section) -> bool:
        return bool(self.occupants[section]) or section in self.disturbed

    def occupy(self, section: Section, train: Train) -> None:
        self.occupants[section].append(train)

    def vacate(self, section: Section, train: Train) -> None:
        """A section that has been reset has already forgotten the train."""
        if train in self.occupants[section]:
            self.occupants[section].remove(train)
        self.changed.append(section)

    def holder_of(self, junction: Junction, lie: Lie, now: float) -> Hold | None:
        """What locks points the other way."""
        if self.lies[junction] == lie or Check.POINTS in self.disabled:
            return None
        return next((lock.hold for lock in self.points[junction].locks if not _gives_way(lock.hold, now)), None)

    def throw_objection(self, junction: Junction, lie: Lie, now: float, *, override: bool = False) -> Refusal | None:
        """Why points cannot be moved on their own. `override` sets aside what the axle counter shows."""
        if self.lies[junction] == lie:
            return None
        if hold := self.holder_of(junction, lie, now):
            return _locked(junction, hold)
        return self._movement_objection(junction, override=override)

    def throw(self, junction: Junction, lie: Lie, now: float) -> None:
        if self.lies[junction] != lie:
            for lock in list(self.points[junction].locks):
                if lock.hold.is_overlap:
                    self._drop_overlap(lock.hold.claim)
            self.lies[junction] = lie
            self.points[junction].moving_until = now + junction.throw_time
            self.thrown.append(junction)

    def restrictions_on(self, path: Path) -> dict[str, Restriction]:
        return {name: one for name, one in self.restrictions.items() if shared_length(path, one.path) > EPSILON}

    def _bars(self, block: Block, route: Route, section: Section, train: Train | None) -> bool:
        if block.kind in ("way", "snow"):
            own = Block("way", train.number if train else "")
            return section not in self.blocks.get(own, ()) if block.kind == "snow" else block != own
        if block.kind == "electric" and train and not train.stock.electric:
            return False
        return block.is_absolute or not _starts_within(route, self.blocks[block])

    def _closure(self, route: Route, train: Train | None, bypass: bool) -> Refusal | None:
        for use in route.uses:
            for block in self.blocked.get(use.section, ()):
                if self._bars(block, route, use.section, train) and not (bypass and block.kind == "electric"):
                    why = {"electric": Why.ELECTRIC_BAR, "snow": Why.SNOWED_IN}.get(block.kind, Why.BLOCKED)
                    return Refusal(reason(why, section=use.section.id), (use.section,))
        for use in route.uses:
            if use.section in self.disturbed and not (train and use.section in train.way.occupied):
                return Refusal(reason(Why.SECTION_DISTURBED, section=use.section.id), (use.section,))
        return None

    def _section_objection(self, use: Use, train: Train | None, now: float, automatic: bool) -> Refusal | None:
        section = use.section
        if self.disabled and (Check.JUNCTION if section.junctions else Check.DIRECTION) in self.disabled:
            return None
        holds = self.holds[section]
        for hold in holds:
            claim = hold.claim
            if hold.goes_with(use) or (train and claim.train is train) or (claim.advisory and not automatic):
                continue
            if hold.lies_across(use, now) and not _gives_way(hold, now):
                why = Why.CONFLICTING_ROUTE if section.junctions else Why.OPPOSING_ROUTE
                why = Why.CONFLICTING_OVERLAP if hold.is_overlap else why
                return Refusal(reason(why, section=section.id, holder=claim.holder), (section, claim.train))
        if section.junctions:
            # Plain track may hold other trains, and the authority ends short of them. A junction may hold only one
            # that is known to be going the same way.
            for other in self.occupants[section]:
                if other is not train and not any(h.claim.train is other and h.goes_with(use) for h in holds):
                    return _occupied(section.junctions[0], other)
        return None

    def _route_points_objection(
        self, junction: Junction, lie: Lie, as_flank: bool, train: Train | None, now: float
    ) -> Refusal | None:
        state = self.points[junction]
        if state.failed and Check.DETECTION not in self.disabled:
            return Refusal(reason(Why.POINTS_UNDETECTED, points=junction.id), (junction,))
        if self.lies[junction] == lie:
            return None
        if Check.POINTS not in self.disabled:
            if as_flank and self._called_both_ways(junction):
                return None
            for lock in state.locks:
                if not _is_spent(lock, train, now) and not _gives_way(lock.hold, now):
                    return _locked(junction, lock.hold)
        # A standing train that reports its front short of the blades does not hinder its own route.
        clear = train and train.reports and train.stands(now) and junction not in junctions_under(train.body(now))
        return self._movement_objection(junction, but_for=train if clear else None)

    def _called_both_ways(self, junction: Junction) -> bool:
        """Points cannot protect two routes from opposite sides. The later route relies on the markers behind them."""
        locks = self.points[junction].locks
        return bool(locks) and all(lock.as_flank for lock in locks)

    def _movement_objection(
        self, junction: Junction, but_for: Train | None = None, *, override: bool = False
    ) -> Refusal | None:
        state = self.points[junction]
        if state.locked_locally:
            return Refusal(reason(Why.POINTS_LOCKED, points=junction.id), (junction,))
        if state.clamped:
            return Refusal(reason(Why.POINTS_CLAMPED, points=junction.id), (junction,))
        if override or Check.POINTS in self.disabled:
            return None
        if junction.section in self.disturbed:
            return Refusal(reason(Why.SECTION_DISTURBED, section=junction.section.id), (junction.section,))
        occupants = [train for train in self.occupants[junction.section] if train is not but_for]
        return _occupied(junction, occupants[0]) if occupants else None

    def _hold(self, hold: Hold, now: float) -> Hold:
        use = hold.use
        holds = self.holds[use.section]
        if not hold.claim.advisory:
            if holds:
                self._clear_overlaps(holds, use, now)
            for junction, lie in use.settings:
                self._lock_points(junction, PointsLock(hold, lie, False), now)
            for junction, lie in use.flank:
                self._lock_points(junction, PointsLock(hold, lie, True), now)
        holds.append(hold)
        return hold

    def _lock_points(self, junction: Junction, lock: PointsLock, now: float) -> None:
        if self.lies[junction] != lock.lie:
            if lock.as_flank and self._called_both_ways(junction):
                return
            self.throw(junction, lock.lie, now)
        self.points[junction].locks.append(lock)

    def _clear_overlaps(self, holds: Iterable[Hold], use: Use, now: float) -> None:
        for claim in [h.claim for h in holds if h.is_overlap and not h.goes_with(use) and h.lies_across(use, now)]:
            self._drop_overlap(claim)

    def _drop_overlap(self, claim: Claim) -> None:
        while claim.overlap:
            self._drop(claim.overlap.pop())

    def _drop(self, hold: Hold) -> None:
        use = hold.use
        self.holds[use.section].remove(hold)
        self.changed.append(use.section)
        for junction, _ in use.settings + use.flank:
            state = self.points[junction]
            state.locks = [lock for lock in state.locks if lock.hold is not hold]
            self.changed.append(junction)


def _starts_within(route: Route, sections: tuple[Section, ...]) -> bool:
    track, offset, up = route.path[0].first
    behind = offset + (-2 * EPSILON if up else 2 * EPSILON)
    return any(cell.lo <= behind <= cell.hi and cell.section in sections for cell in track.cells)


def _gives_way(hold: Hold, now: float) -> bool:
    """An overlap guards against a moving train. Once its train stands in the route, it yields to whoever needs it."""
    train = hold.claim.train
    return (
        hold.is_overlap and train is not None and train.stands(now) and train.front(now) > hold.claim.origin - EPSILON
    )


def _is_spent(lock: PointsLock, train: Train | None, now: float) -> bool:
    """A train's own lock is no obstacle to its next route, unless it has yet to run over the points."""
    hold = lock.hold
    if train is None or hold.claim.train is not train:
        return False
    return lock.as_flank or hold.is_overlap or hold.claim.origin + hold.use.leave <= train.front(now) + EPSILON


def _locked(junction: Junction, hold: Hold) -> Refusal:
    claim = hold.claim
    return Refusal(reason(Why.POINTS_IN_ROUTE, points=junction.id, holder=claim.holder), (junction, claim.train))


def _occupied(junction: Junction, train: Train) -> Refusal:
    return Refusal(reason(Why.JUNCTION_OCCUPIED, points=junction.id, train=train.number), (junction.section, train))
