"""Braking on slippery rail (ORS Def.8). A train that plans for more grip than it finds slides past its stop."""

from fractions import Fraction

from togvej.layout.graph import Limit, Section
from togvej.signalling.supervision import Curve
from togvej.simulation.world import World
from togvej.trains.motion import Profile, fastest_run
from togvej.trains.stock import Wagon
from togvej.trains.train import Train

SHARES = (1.0, 0.85, 0.7, 0.6, 0.5)
"""Assumed: the share of its normal braking that a train has at each level. The book says only that there are four."""

WEAKEST = 0.05
"""In m/s². Even downhill on the worst rail a train does stop."""

FULL_PERCENT = 50.0
"""Assumed: a work train's stated braking holds down to this brake percentage, and falls in step below it."""


def brake_percent(vehicles: tuple[Wagon, ...]) -> Fraction:
    """ORS Def.461."""
    braked = sum(Fraction(str(wagon.brake_weight)) for wagon in vehicles if wagon.brake != "off")
    return Fraction(100 * braked) / sum(Fraction(str(wagon.weight)) for wagon in vehicles)


def brake_share(vehicles: tuple[Wagon, ...]) -> float:
    return min(1.0, max(0.1, float(brake_percent(vehicles)) / FULL_PERCENT)) if vehicles else 1.0


def run_on_poor_rail(world: World, train: Train, end: float, top: float, more: list[Limit], brakes: float) -> Profile:
    """`brakes` is the share of its stated braking that the train has even on good rail."""
    now, stock = world.agenda.now, train.stock
    at, speed = train.profile.state(now)
    stopping = top * top / (2 * stock.braking * SHARES[-1])
    sections = [section for _, _, section in train.way.sections(max(at, end - stopping) - 1, end)]

    def share(shares: dict[Section, float]) -> float:
        return min((shares.get(section, 1.0) for section in sections), default=1.0)

    def run(to: float, rate: float) -> Profile:
        train.way.extend_to(to, world.interlocking.lies)
        zones = train.way.zones(at, to, top, rate, more)
        return fastest_run(now, at, speed, [zone._replace(braking=max(zone.braking, WEAKEST)) for zone in zones])

    # Where no braking value can be set, it is the driver who allows for the rail.
    allowed_for = world.grip if world.traffic.has_signals else world.braking_values
    planned, real = stock.braking * share(allowed_for), stock.braking * share(world.grip) * brakes
    if real > planned and speed > Curve(train.way.zones(at, end, top, planned, more)).speed_at(at) + 1e-6:
        # Told to brake earlier when it is too late to, a train uses what grip there is.
        return run(end, real)
    profile = run(end, planned)
    if real < planned and profile.phases:
        from_speed = profile.state(max(now, profile.last_braking()))[1]
        return run(end + from_speed**2 / 2 * (1 / real - 1 / planned), real)
    return profile
