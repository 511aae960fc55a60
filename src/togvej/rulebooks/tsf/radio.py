"""Safety messages (chapter 12). The book sets the words that open and close one, and those of a few messages."""

from togvej.layout.lineside import nearest_station
from togvej.operations.acts import (
    driver,
    others,
    possessions,
    shunting,
    signaller,
    traction,
)
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, may, must
from togvej.operations.radio.danish import spelled
from togvej.operations.radio.phrasebook import Circumstances, Move, Phrasebook, Turn
from togvej.operations.terms import Role, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common import messages


def _where(known: Circumstances) -> str:
    assert known.train_at is not None
    signal, station = known.layout.marker_at(known.train_at), nearest_station(known.train_at)
    here = f"signal {spelled(signal.id)}" if signal else f"spor {spelled(known.train_at.track.id)}"
    return f"{here} ved {station.name}" if station else here


def _at_stop(_: driver.RequestAuthority, fields: dict[str, str], known: Circumstances) -> str:
    """TSF 18.1.2."""
    return f"{fields['train']} holder for Stop ved {_where(known)}"


def _passage(order: signaller.OrderProceed, fields: dict[str, str], known: Circumstances) -> str:
    """TSF 18.1.2. For a cover signal the book sets no words."""
    in_the_street = known.train_at is not None and known.train_at.track.signalling == "sight"
    leave = "tilladelse til at køre" if in_the_street else "tilladelse til Passage Stop"
    remarks = (
        (order.via, f"Kørslen sker ad spor {fields['via']}"),
        (order.reverse, "Kørslen sker i modsat retning"),
        (order.speed, f"Højst {fields['speed']}"),
        (order.occupied, "Sporet er besat. Stands foran køretøjet"),
    )
    said = f"{fields['train']} har {leave} fra {_where(known)} til {fields['to']}"
    return ". ".join((said, *(text for applies, text in remarks if applies)))


def _shunting_order(order: shunting.SignalDriver, fields: dict[str, str], _: Circumstances) -> str:
    """TSF 14.2."""
    return f"{fields['train']}, {fields['signal'].lower()}"


_FORM = "TSF 12.1"

PHRASEBOOK = Phrasebook(
    turns={
        Move.CALL: Turn(True, "{receiver}, her {sender}. Sikkerhedsmelding", _FORM),
        Move.READY: Turn(False, "Her {receiver}", _FORM),
        Move.DICTATE: Turn(True, "{content}", _FORM),
        Move.SAY_AGAIN: Turn(False, "Gentag", _FORM),
        Move.REPEAT: Turn(True, "Jeg gentager. {content}", _FORM),
        Move.READ_BACK: Turn(False, "{heard}", _FORM),
        Move.WRONG: Turn(True, "Forkert. {content}", _FORM),
        Move.CORRECT: Turn(True, "Korrekt", _FORM),
        Move.BREAK_OFF: Turn(True, "Meldingen afbrydes", _FORM),
        Move.ALARM: Turn(True, "{content}", "TSF 12.2.2"),
        Move.ALARM_AGAIN: Turn(True, "Jeg gentager. {content}", "TSF 12.2.2"),
    },
    answering="TSF 12.2",
    centre="trafikoperatøren i OCC",
    titles={
        Role.LOCAL_SIGNALLER: "stedlig trafikoperatør",
        Role.MAINTENANCE_COORDINATOR: "teknisk driftsansvarlig",
        Role.TECHNICIAN: "sikringstekniker",
        Role.COORDINATION_GROUP: "indsatsleder",
        Role.SHUNTER: "rangerleder",
        Role.POSSESSION_MANAGER: "OR-arbejdsleder",
        Role.WORK_SUPERVISOR: "OR-arbejdsleder",
        Role.POWER_CONTROLLER: "koblingsleder",
        Role.TEAM_LEADER: "holdleder",
        Role.MAIN_LINE_SIGNALLER: "naboinfrastrukturforvalteren ved",
        Role.INVESTIGATOR: "undersøgelsesvagt",
        Role.STAFF: "medarbejder",
    },
    marker="signal",
    wordings={
        driver.RequestAuthority: _at_stop,
        signaller.OrderProceed: _passage,
        shunting.SignalDriver: _shunting_order,
        signaller.PermitCutOut: "Tog {train} må udkoble ATP",
        traction.ReportPowerOff: "Kørestrømmen er udkoblet i {limits}",
        driver.ReportBack: "Tog {train} melder tilbage fra {here}",
        driver.RequestEvacuation: "Tog {train} holder ved {at} og anmoder om tilladelse til evakuering",
        others.RequestProtection: "Der anmodes om en sporspærring ved {site}",
        signaller.ConfirmProtection: "Der er etableret en sporspærring i {area}",
        others.ReleaseProtection: "Sporet ved {site} er frit og farbart",
        possessions.RequestPossession: (
            "OR-arbejdsleder {person}, telefon {mobile}, anmoder om sporspærring {work} {limits}"
        ),
    },
)

THE_FORM = [
    *cite(
        _FORM,
        messages.both_parties_say_who_they_are,
        messages.the_receiver_reads_back,
        messages.only_a_right_read_back_is_confirmed,
    ),
    *cite("TSF 12.2.1", messages.the_phone_is_for_when_the_radio_fails),
]


@clause("TSF 12.2.1", signaller.PhoneDriver)
def the_signaller_tries_the_radio_first(call: signaller.PhoneDriver, seen: SignallerView) -> Reason | None:
    has_failed = call.train in seen.desk.unreached or seen.trains[call.train].on_phone
    return None if has_failed else reason(Why.RADIO_WORKS)


RADIO_FAILS = Procedure(
    "TSF 12.2",
    starts_on=(Sign.RADIO_DEAD, Sign.NO_ANSWER),
    steps=[
        may("TSF 12.2.1", signaller.PhoneDriver, when=lambda s: s.id in s.seen.desk.unreached, takes=20),
        must("TSF 12.2.2", driver.PhoneSignaller, when=lambda s: not s.cab.in_contact, takes=30),
        must("TSF 12.2.2", signaller.WriteLog, after=(driver.PhoneSignaller,)),
    ],
    until=lambda s: s.cab.in_contact,
)
