"""Joining track ends to each other and to junctions, and checking that the result can be built."""

from togvej.layout.graph import Junction, Leg, Link, Track
from togvej.layout.problems import Problem, suggestion
from togvej.layout.spec import DiamondSpec, End, LayoutSpec, Lie, PointsSpec, SlipSpec
from togvej.units import KMH

SHORT_LINK = 150.0
"""A bare track this short between two sets of points is taken for a crossover."""


class Wiring:
    def __init__(self, spec: LayoutSpec, tracks: dict[str, Track], problems: list[Problem]) -> None:
        self.defaults = spec.defaults
        self.tracks = tracks
        self.problems = problems
        self.junctions: dict[str, Junction] = {}
        self._users: dict[End, str] = {}
        for a, b in spec.joins:
            if self._take(f"the join of {a} and {b}", a, b):
                self._connect(a, b)
        wired = [points for points in spec.points if self._add_points(points)]
        for crossing in (*spec.diamonds, *spec.slips):
            self._add_crossing(crossing)
        self._furnished = {m.at.track for m in spec.markers} | {platform.to.track for platform in spec.platforms}
        for points in wired:
            self._check_legs(points)

    def _take(self, user: str, *ends: End) -> bool:
        before = len(self.problems)
        for end in ends:
            if end.track not in self.tracks:
                hint = suggestion(end.track, self.tracks)
                self.problems.append(Problem(end, f"{user}: there is no track {end.track}{hint}", missing=end.track))
            elif self._users.get(end) == user:
                self.problems.append(Problem(end, f"{user}: {end} is named twice"))
            elif end in self._users:
                text = f"{user}: {end} is already joined, by {self._users[end]}. A track end takes one joint"
                self.problems.append(Problem(end, text))
            else:
                self._users[end] = user
        return len(self.problems) == before

    def _connect(
        self, a: End, b: End, junction: Junction | None = None, lie: Lie | None = None, speed: float | None = None
    ) -> None:
        for here, there in ((a, b), (b, a)):
            link = Link(self.tracks[there.track], there.side == "start", junction, lie, speed and speed * KMH)
            self.tracks[here.track].exits[here.side == "end"].append(link)

    def _place(self, spec: PointsSpec | DiamondSpec, junction: Junction, roads: list[tuple[End, int]]) -> bool:
        if spec.id in self.junctions:
            self.problems.append(Problem(spec, f"the id {spec.id} is used by two points or crossings", "id"))
        if not self._take(f"{junction.kind} {spec.id}", *(end for end, _ in roads)):
            return False
        self.junctions.setdefault(spec.id, junction)
        clearance = self.defaults.clearance if spec.clearance is None else spec.clearance
        for end, road in roads:
            leg = Leg(junction, self.tracks[end.track], end.side == "end", road, clearance if road else 0.0)
            leg.track.legs[leg.at_end] = leg
            junction.legs.append(leg)
        return True

    def _throw_time(self, spec: PointsSpec | SlipSpec) -> float:
        return self.defaults.throw_time if spec.throw_time is None else spec.throw_time

    def _add_points(self, spec: PointsSpec) -> bool:
        junction = Junction(spec.id, "points", self._throw_time(spec))
        if not self._place(spec, junction, [(spec.toe, 0), (spec.normal, 1), (spec.reverse, 2)]):
            return False
        self._connect(spec.toe, spec.normal, junction, "normal")
        self._connect(spec.toe, spec.reverse, junction, "reverse", spec.reverse_speed)
        return True

    def _add_crossing(self, spec: DiamondSpec) -> None:
        slip = spec if isinstance(spec, SlipSpec) else None
        junction = Junction(spec.id, "slip", self._throw_time(slip)) if slip else Junction(spec.id, "diamond", 0)
        if not self._place(spec, junction, [(end, 1) for end in spec.a] + [(end, 2) for end in spec.b]):
            return
        for a, b in (spec.a, spec.b):
            self._connect(a, b, junction, "normal" if slip else None)
        if slip:
            self._connect(slip.a[0], slip.b[1], junction, "reverse", slip.reverse_speed)
            if slip.kind == "double":
                self._connect(slip.b[0], slip.a[1], junction, "reverse", slip.reverse_speed)

    def _check_legs(self, spec: PointsSpec) -> None:
        """Find a through line that was given as the two legs, with the crossover on the toe.

        Kilometres prove it. Without them it is only likely, since a track may be drawn either way round.
        """
        toe, normal, reverse = (self.tracks[end.track] for end in (spec.toe, spec.normal, spec.reverse))
        if normal is reverse:
            return
        advice = "no train can run from one to the other. If they are the through line, one of them is the toe"
        if normal.km and reverse.km and normal.line == reverse.line:
            (near_a, far_a), (near_b, far_b) = (
                km[::-1] if end.side == "end" else km
                for km, end in ((normal.km, spec.normal), (reverse.km, spec.reverse))
            )
            if abs(near_a - near_b) < 0.01 and (far_a - near_a) * (far_b - near_b) < 0:
                text = f"points {spec.id}: by their kilometres {spec.normal} and {spec.reverse} lie on opposite sides"
                self.problems.append(Problem(spec, f"{text}, but as legs {advice}"))
            return
        far_leg = toe.legs[spec.toe.side == "start"]
        crossover = far_leg and far_leg.junction.kind == "points" and far_leg.road == 2 and toe.length <= SHORT_LINK
        if crossover and toe.id not in self._furnished and spec.normal.side != spec.reverse.side:
            text = f"points {spec.id}: the crossover {toe.id} is on the toe, and {spec.normal} and {spec.reverse}"
            self.problems.append(Problem(spec, f"{text} are the legs, so {advice}", warning=True))
