"""A train that has failed, or must be evacuated, on one side of the border or astride it (chapter 4)."""

from togvej.operations.acts import borders, driver, signaller, trams
from togvej.operations.acts.base import TrainAct
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, must
from togvej.operations.terms import Role
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.gates import has_it, not_done, said_of

_MEASURES = (trams.SendAssistance, trams.SendFitter, trams.DeclareFailed, signaller.PermitEvacuation)


def _sides(seen: SignallerView, train: str) -> set[Role]:
    return {Role(span.track.centre) for span in seen.trains[train].train.body(seen.now) if span.length > 0.01}


@clause("TF 4.1", *_MEASURES)
def the_side_where_it_stands_deals_with_it(act: TrainAct, seen: SignallerView) -> Reason | None:
    own = act.role in _sides(seen, act.train) or has_it(seen, act.role, act.train)
    return None if own else reason(Why.OTHER_SIDE, train=act.train)


def _is_unagreed(seen: SignallerView, train: str) -> bool:
    return len(_sides(seen, train)) > 1 and seen.stands(train) and not said_of(seen, borders.AgreeMeasures, train)


@clause("TF 4.2", *_MEASURES)
def astride_the_border_the_centres_agree_first(act: TrainAct, seen: SignallerView) -> Reason | None:
    return not_done(borders.AgreeMeasures) if _is_unagreed(seen, act.train) else None


def _is_astride(s: Situation) -> bool:
    return _is_unagreed(s.seen, s.id)


ASTRIDE = Procedure(
    "TF 4.2",
    starts_on=(driver.RequestAssistance, driver.RequestEvacuation),
    only_if=_is_astride,
    steps=[must("TF 4.2", borders.AgreeMeasures, when=_is_astride, takes=60)],
    until=always,
)
