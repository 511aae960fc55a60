"""Assumed: safety messages on a main line take the form that they have under TSF."""

from dataclasses import replace

from togvej.operations.acts import bulletins, driver, possessions, signaller
from togvej.operations.terms import Role
from togvej.rulebooks.tsf import radio

FORM = "Assumed Messages"

PHRASEBOOK = replace(
    radio.PHRASEBOOK,
    turns={move: turn._replace(clause=FORM) for move, turn in radio.PHRASEBOOK.turns.items()},
    answering=FORM,
    centre="trafiklederen",
    titles=radio.PHRASEBOOK.titles
    | {
        Role.STATION_MASTER: "stationsbestyrer",
        Role.DISPATCHER: "tågklarerare",
        Role.TRAFFIC_CENTRE: "ØSB-TC ved",
        Role.COORDINATION_GROUP: "driftscentret ved",
        Role.MAINTENANCE_COORDINATOR: "infrastrukturkoordinator",
        Role.POSSESSION_MANAGER: "SR-arbejdsleder",
        Role.WORK_SUPERVISOR: "SR-arbejdsleder",
        Role.OPERATOR: "jernbanevirksomheden ved",
        Role.TEST_MANAGER: "prøvetogsleder",
    },
    wordings=radio.PHRASEBOOK.wordings
    | {
        driver.RequestAuthority: "Tog {train} holder for stop i {here}",
        signaller.OrderProceed: "Tog {train} må passere stop og køre på sigt fra {here} til {to}{limited}",
        signaller.PermitCutOut: "Tog {train} må udkoble togkontrolanlægget",
        possessions.RequestPossession: "{person}, telefon {mobile}, anmoder om sporspærring {work} {limits}",
        bulletins.ReportNoBulletin: "Tog {train} mangler sine skriftlige ordrer",
        bulletins.AskAtpCheck: "Tog {train} skal kontrollere, at ATC overvåger hastighedsnedsættelse {work} {limits}",
        bulletins.ReportAtpCheck: "Hastighedsnedsættelse {work} var {supervised} af ATC",
    },
)
