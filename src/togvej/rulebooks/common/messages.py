"""The form of a safety message, and the way that it is sent."""

from togvej.operations.acts import driver
from togvej.operations.acts.base import Message
from togvej.operations.judge import rule
from togvej.operations.knowledge.cab import Cab
from togvej.reasons import Reason, Why, reason


@rule(Message)
def both_parties_say_who_they_are(message: Message, _: object) -> Reason | None:
    return None if message.identify or message.urgent else reason(Why.NOT_IDENTIFIED)


@rule(Message)
def the_receiver_reads_back(message: Message, _: object) -> Reason | None:
    return None if message.read_back or message.urgent else reason(Why.NOT_READ_BACK)


@rule(Message)
def only_a_right_read_back_is_confirmed(message: Message, _: object) -> Reason | None:
    return reason(Why.MISREAD) if message.misread and message.read_back and not message.urgent else None


@rule(driver.PhoneSignaller)
def the_phone_is_for_when_the_radio_fails(_: driver.PhoneSignaller, cab: Cab) -> Reason | None:
    return reason(Why.RADIO_WORKS) if cab.radio_works else None
