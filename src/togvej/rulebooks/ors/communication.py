"""The chapter Kommunikation, and what is done when the radio fails."""

from togvej.operations.acts import driver, others, signaller
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, may, must, option
from togvej.operations.terms import Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common import messages
from togvej.rulebooks.common.conditions import lies_beyond_the_border

THE_FORM = [
    *cite("ORS CS.32", messages.both_parties_say_who_they_are),
    *cite("ORS CS.39", messages.the_receiver_reads_back),
    *cite("ORS CS.40", messages.only_a_right_read_back_is_confirmed),
    *cite("ORS CS.53", messages.the_phone_is_for_when_the_radio_fails),
]


@clause("ORS CS.22", signaller.WrittenOrder)
def an_order_has_its_own_number(order: signaller.WrittenOrder, seen: SignallerView) -> Reason | None:
    used = (seen.rules.day(seen.now), order.number) in seen.desk.order_numbers
    return reason(Why.NUMBER_USED, number=str(order.number)) if used else None


@clause("ORS PS.652", driver.PhoneSignaller)
def a_driver_on_the_phone_gives_number_and_place(call: driver.PhoneSignaller, _: Cab) -> Reason | None:
    return None if call.identify else reason(Why.NOT_IDENTIFIED)


@clause("ORS PS.666", signaller.PhoneDriver)
def the_signaller_asks_for_number_and_place(call: signaller.PhoneDriver, _: SignallerView) -> Reason | None:
    return None if call.identify else reason(Why.NOT_IDENTIFIED)


DRIVER_CANNOT_CALL = Procedure(
    "ORS PS.647",
    starts_on=(Sign.RADIO_DEAD,),
    steps=[
        must("ORS PS.651", driver.PhoneSignaller, when=lambda s: not s.cab.in_contact, takes=30),
        must("ORS PS.654", signaller.PassOn, after=(driver.PhoneSignaller,), when=lies_beyond_the_border),
        must("ORS CS.55", signaller.WriteLog, after=(driver.PhoneSignaller,)),
    ],
    until=lambda s: s.cab.in_contact,
)

SIGNALLER_CANNOT_CALL = Procedure(
    "ORS PS.657",
    starts_on=(Sign.NO_ANSWER,),
    steps=[
        must("ORS PS.663", signaller.RequestPhoneNumber, when=lambda s: s.id not in s.seen.desk.phones),
        may("ORS PS.663", others.GivePhoneNumber, after=(signaller.RequestPhoneNumber,), takes=45),
        option("ORS PS.664", signaller.StopOrder),
        may(
            "ORS PS.666",
            signaller.PhoneDriver,
            when=lambda s: s.id in s.seen.desk.phones and not s.did(driver.PhoneSignaller),
            takes=20,
        ),
    ],
    until=lambda s: s.did(signaller.PhoneDriver, driver.PhoneSignaller),
)
