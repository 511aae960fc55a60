"""The spoken form of a safety message (ORS CS.30 to CS.44), and of the two written orders (SAP.3 and SAP.6)."""

from collections.abc import Iterator

from togvej.operations.acts.signaller import OrderProceed, OrderStay, WrittenOrder
from togvej.operations.radio import speech
from togvej.operations.radio.danish import along, spelled
from togvej.operations.radio.phrasebook import Circumstances, Move, Phrasebook, Turn
from togvej.operations.terms import Role


def _boxes(order: WrittenOrder, fields: dict[str, str], known: Circumstances) -> Iterator[str]:
    """In the order of its boxes (ORS CS.25). One that does not matter for this move is passed over."""
    day = known.date
    yield f"Dato {speech.date(f'{day.day}.{day.month}').lower()} {spelled(str(day.year))}"
    yield f"Tognummer {fields['train']}"
    assert known.train_at is not None
    track, offset = (known.layout.tracks[order.at.track], order.at.metres) if order.at else known.train_at[:2]
    here = along(track, offset)
    yield f"I {here}, på spor {spelled(track.id)}"
    if not isinstance(order, OrderProceed):
        yield "Punkt et: toget bliver holdende, hvor det er"
        return
    marker = known.layout.marker_at(known.train_at)
    yield f"Punkt et: fortsæt fra {f'afsnitsmærke {spelled(marker.id)}' if marker else here}"
    yield f"Punkt to: standset senest ved {fields['to']}"
    if order.speed:
        yield f"Punkt tre: højst {fields['speed']}"
    remarks = (
        (order.reverse, "kørslen sker i modsat retning"),
        (order.via, f"kørslen sker ad spor {fields['via']}"),
        (order.occupied, "sporet er besat"),
        (order.no_tail_signal, "toget foran mangler slutsignal"),
        (order.trail, f"sporskifte {fields['trail']} skal driftsopskæres"),
    )
    if stated := [text for applies, text in remarks if applies]:
        yield f"Punkt fire: {', '.join(stated)}"


def _dictated(order: WrittenOrder, fields: dict[str, str], known: Circumstances) -> str:
    return ". ".join(_boxes(order, fields, known))


PHRASEBOOK = Phrasebook(
    turns={
        Move.CALL: Turn(True, "{receiver}, her {sender}. Dette er en sikkerhedsmelding. Skifter", "ORS CS.32"),
        Move.READY: Turn(False, "Her {receiver}. Klar. Skifter", "ORS CS.151"),
        Move.FORM: Turn(True, "Forbered skriftlig ordre {form}. Skifter", "ORS CS.102"),
        Move.DICTATE: Turn(True, "{content}. Skifter", "ORS CS.38"),
        Move.SAY_AGAIN: Turn(False, "Gentag. Skifter", "ORS CS.99"),
        Move.REPEAT: Turn(True, "Jeg gentager. {content}. Skifter", "ORS CS.100"),
        Move.READ_BACK: Turn(False, "{heard}. Her {receiver}. Skifter", "ORS CS.39"),
        Move.WRONG: Turn(True, "Forkert. Jeg gentager. {content}. Skifter", "ORS CS.96"),
        Move.CORRECT: Turn(True, "Korrekt", "ORS CS.40"),
        Move.BREAK_OFF: Turn(True, "Afbryd", "ORS CS.93"),
        Move.ALARM: Turn(True, "{content}", "ORS CS.14"),
        Move.ALARM_AGAIN: Turn(True, "Jeg gentager. {content}", "ORS CS.16"),
    },
    answering="ORS CS.46",
    one_at_a_time="ORS CS.12",
    centre="Trafikkontrolcenter S-bane",
    titles={
        Role.MAINTENANCE_COORDINATOR: "D&V-koordinator",
        Role.TECHNICIAN: "tekniker",
        Role.COORDINATION_GROUP: "koordinationsgruppen ved",
        Role.TEST_MANAGER: "testsikkerhedsleder",
        Role.SHUNTER: "rangerleder",
        Role.POSSESSION_MANAGER: "sporspærringsleder",
        Role.WORK_SUPERVISOR: "jernbanearbejdsleder",
        Role.POWER_CONTROLLER: "koblingsleder",
        Role.TEAM_LEADER: "holdleder",
        Role.OPERATOR: "jernbanevirksomheden ved",
        Role.MAIN_LINE_SIGNALLER: "trafikleder fjernbane",
        Role.INVESTIGATOR: "undersøgelsesvagt",
        Role.STAFF: "medarbejder",
    },
    marker="afsnitsmærke",
    wordings={OrderProceed: _dictated, OrderStay: _dictated},
    forms={OrderProceed: "Fortsæt", OrderStay: "Bliv holdende"},
    for_the_number={
        Move.DICTATE: Turn(True, "{content}. Skifter", "ORS CS.22"),
        Move.READ_BACK: Turn(False, "{heard}. Skifter", "ORS CS.39"),
    },
)
