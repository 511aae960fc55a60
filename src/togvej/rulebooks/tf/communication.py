"""The language convention (1.2), who may speak to a driver, and the radio at the border (2.6)."""

from dataclasses import replace

from togvej.operations import centres
from togvej.operations.acts import borders, link, signaller
from togvej.operations.acts.base import BetweenCentres
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, must
from togvej.operations.radio.phrasebook import Circumstances
from togvej.operations.terms import Role, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed import radio
from togvej.rulebooks.common.gates import for_a_train, has_it, not_done, once, said_of
from togvej.rulebooks.tf.link import DANISH, SWEDISH, stock_of
from togvej.rulebooks.tf.swedish import SWEDISH_TONGUE
from togvej.rulebooks.tf.vehicles import before_setting_out


def _arrival(_: borders.ReportArrival, fields: dict[str, str], __: Circumstances) -> str:
    """TF 3.2.1, with the station's name as the book spells it there."""
    where = fields["arrived_at"].replace("Københavns", "København")
    return f"Tog {fields['train']} er ankommet til {where}. Det er {fields['name']} FC"


PHRASEBOOK = replace(
    radio.PHRASEBOOK,
    wordings=radio.PHRASEBOOK.wordings | {borders.ReportArrival: _arrival},
    stations={DANISH: "Københavns Lufthavn Kastrup", SWEDISH: "Peberholm"},
    tongues={SWEDISH: SWEDISH_TONGUE},
)


@clause("TF 1.2", BetweenCentres)
def each_speaks_plainly(message: BetweenCentres, _: SignallerView) -> Reason | None:
    return None if message.plain else reason(Why.NOT_PLAIN)


def is_referred(seen: SignallerView, train: str) -> bool:
    """And still stands at the signal."""
    return bool(said_of(seen, link.ReferDriver, train) and centres.signal_at(seen, train))


def speaks_on_its_own_side(citation: str, centre: Role) -> Clause:
    def check(message: signaller.ToDriver, seen: SignallerView) -> Reason | None:
        if message.role is not centre or message.urgent or is_referred(seen, message.train):
            return None
        under = (Role(span.track.centre) for span in seen.trains[message.train].train.body(seen.now))
        reached = has_it(seen, centre, message.train) or centre in under
        return None if reached else reason(Why.OTHER_SIDE, train=message.train)

    return Clause(citation, (signaller.ToDriver,), check)


def _lacks_the_number(seen: SignallerView, centre: Role, train: str) -> bool:
    given = (said_of(seen, kind, train) for kind in (link.GiveRadioNumber, borders.PassOnNumber))
    return stock_of(seen, train).radio == "gsm_r_unregistered" and not any(
        one and one.to_role is centre for one in given
    )


def knows_the_number(citation: str, centre: Role) -> list[Clause]:
    def to_set_out(entry: Entry, seen: SignallerView) -> Reason | None:
        lacks = entry.centre is centre and _lacks_the_number(seen, centre, entry.train)
        return not_done(link.GiveRadioNumber) if lacks else None

    def to_speak(message: signaller.ToDriver, seen: SignallerView) -> Reason | None:
        lacks = message.role is centre and not message.urgent and _lacks_the_number(seen, centre, message.train)
        return reason(Why.NO_NUMBER, train=message.train) if lacks else None

    return [before_setting_out(citation)(to_set_out), Clause(citation, (signaller.ToDriver,), to_speak)]


_BY_CENTRE = {SWEDISH: "TF 2.6.3", DANISH: "TF 2.6.4"}

SPEAKING = [
    one
    for centre, citation in _BY_CENTRE.items()
    for one in (speaks_on_its_own_side(citation, centre), *knows_the_number(f"{citation}.1", centre))
]


def _numbering(centre: Role) -> list[Step]:
    citation = f"{_BY_CENTRE[centre]}.1"

    def was_given(s: Situation) -> object:
        given = said_of(s.seen, link.GiveRadioNumber, s.id)
        return given and given.to_role is centre

    return [
        once(citation, Force.MUST, link.GiveRadioNumber, lambda s: has_it(s.seen, centre, s.id), takes=5),
        once(citation, Force.MUST, borders.PassOnNumber, was_given, by=centre),
    ]


WITHOUT_A_FUNCTION_NUMBER = for_a_train(
    "TF 2.6.3.1",
    lambda s: any(_lacks_the_number(s.seen, centre, s.id) for centre in _BY_CENTRE),
    [step for centre in _BY_CENTRE for step in _numbering(centre)],
)


@clause("TF 2.6.2.1", link.RegisterRadio)
def the_country_ahead_is_registered_first(act: link.RegisterRadio, _: Cab) -> Reason | None:
    return not_done(link.RegisterRadio) if act.home_first else None


def _is_unregistered(s: Situation) -> bool:
    done = said_of(s.seen, link.RegisterRadio, s.id)
    return s.cab.stock.radio == "gsm_r_manual" and (done is None or done.home_first)


def _is_off_the_net(s: Situation) -> bool:
    return bool(s.cab.footplate and s.cab.footplate.off_the_net)


def _changing(citation: str, *, line_radio: bool, into: Role | None = None) -> Step:
    def is_due(s: Situation) -> bool:
        return _is_off_the_net(s) and s.cab.stock.radio.startswith("str") is line_radio and into in (None, s.cab.centre)

    return must(citation, link.ChangeRadio, again=True, when=is_due, takes=5, within=120)


RADIO_AT_THE_BORDER = Procedure(
    "TF 2.6.2.1",
    starts_on=(Sign.TRAIN_ANNOUNCED, Sign.RADIO_CHANGE_DUE),
    only_if=lambda s: _is_unregistered(s) or _is_off_the_net(s),
    steps=[
        must("TF 2.6.2.1", link.RegisterRadio, again=True, when=_is_unregistered, takes=5, within=120),
        _changing("TF 2.6.2.1", line_radio=False),
        _changing("TF 2.6.4.2.1", line_radio=True, into=SWEDISH),
        _changing("TF 2.6.4.2.2", line_radio=True, into=DANISH),
    ],
    until=lambda s: not _is_off_the_net(s),
)
