"""On a main line, the rules have their say when a train is about to get a route that nobody set for it."""

from togvej.layout.routes import Route
from togvej.operations import terms
from togvej.operations.acts.signaller import ReleaseRoute, SetRoute
from togvej.operations.judge import Objection
from togvej.operations.terms import Role
from togvej.reasons import Why, reason
from togvej.signalling.locks import Refusal
from togvej.signalling.route_setting import Grant
from togvej.simulation.duty import Duty
from togvej.simulation.results import Omission
from togvej.simulation.world import World


def held_back(world: World, duty: Duty, grant: Grant) -> Refusal | None:
    """Assumed: a centre keeps from automatic working any route that it could not rightly set by hand.

    It does not where the book has the signal worked by hand, and someone has made it automatic all the same. A route
    that was set for another train, or for none, should be taken back. Guard mode holds the train; an exam does not.
    """
    claim, main_line = grant.claim, world.rules.book.main_line
    route = claim.route if claim else grant.step.move.whole
    if route is None or route.start is None or main_line is None or (claim and claim.set_for == duty.train.number):
        return None
    if not claim and route.start in main_line.worked_by_hand(world.scenario.layout):
        return None
    objections = [one for one in objections_to(world, route) if not (claim and one.clause in claim.broke)]
    if objections and claim and world.scenario.mode == "exam":
        now, train = world.agenda.now, terms.train(duty.train.number)
        for one in objections:
            world.omissions.append(
                Omission(now, now, one.clause, one.clause, Role(route.start.centre), ReleaseRoute, train)
            )
            world.log("omission", train.id, one.clause)
        return None
    return (
        Refusal(reason(Why.AWAITS_ROUTE, start=route.start.id), (route.start, route.start.spot)) if objections else None
    )


def objections_to(world: World, route: Route) -> list[Objection]:
    assert route.start
    seen = world.seen()
    act = SetRoute(from_=route.start.id, to=seen.whole_of(route).destination, centre=Role(route.start.centre))
    found = world.rules.judge(act, seen, seen.now, [span.track for span in route.path])
    return list({objection.clause: objection for objection in found}.values())
