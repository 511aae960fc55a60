"""Reasons in English and Danish."""

from typing import Literal

from togvej.reasons import Reason, Why

Language = Literal["en", "da"]

_WORDS: dict[Why, tuple[str, str]] = {
    Why.NO_SUCH_ROUTE: ("no route leads from {start} to {end}", "der går ingen rute fra {start} til {end}"),
    Why.ROUTE_NOT_SET: ("no such route is set from {start}", "der er ikke indstillet en sådan rute fra {start}"),
    Why.OPPOSING_ROUTE: (
        "section {section} is locked the other way, for {holder}",
        "afsnit {section} er låst i modsat retning for {holder}",
    ),
    Why.CONFLICTING_ROUTE: ("section {section} is locked for {holder}", "afsnit {section} er låst for {holder}"),
    Why.CONFLICTING_OVERLAP: (
        "section {section} is held as the overlap of {holder}",
        "afsnit {section} er låst som sikkerhedsafstand for {holder}",
    ),
    Why.JUNCTION_OCCUPIED: (
        "train {train} occupies the section at {points}",
        "tog {train} besætter afsnittet ved {points}",
    ),
    Why.POINTS_IN_ROUTE: ("points {points} are locked for {holder}", "sporskifte {points} er låst for {holder}"),
    Why.POINTS_LOCKED: ("points {points} are locally locked", "sporskifte {points} er lokalaflåst"),
    Why.POINTS_UNDETECTED: ("points {points} have no detection", "sporskifte {points} mangler kontrol"),
    Why.POINTS_MOVING: ("points {points} are moving", "sporskifte {points} er under omstilling"),
    Why.TRAIN_AHEAD: ("train {train} stands in its way", "tog {train} holder i vejen"),
    Why.WOULD_DEADLOCK: (
        "it is held because it could not get past {trains}",
        "det holdes tilbage, da det ikke kan komme forbi {trains}",
    ),
    Why.NO_WAY: (
        "no route leads from here to its next call, {station}",
        "der går ingen rute herfra til næste standsningssted, {station}",
    ),
    Why.AWAITS_ROUTE: ("no route has been set from {start}", "der er ikke indstillet rute fra {start}"),
    Why.PLACE_OCCUPIED: (
        "it cannot enter: train {train} occupies its place",
        "det kan ikke sættes ind: tog {train} besætter pladsen",
    ),
    Why.PLACE_LOCKED: (
        "it cannot enter: its place is locked for {holder}",
        "det kan ikke sættes ind: pladsen er låst for {holder}",
    ),
    Why.NO_ROOM: (
        "it is too long for every platform track at {station}",
        "det er for langt til alle perronspor i {station}",
    ),
    Why.AWAITS_STOCK: ("it is formed from train {train}, which is stuck", "det dannes af tog {train}, som sidder fast"),
    Why.NOT_ON_LAYOUT: ("train {train} is not on the layout now", "tog {train} er ikke på anlægget nu"),
    Why.ONBOARD_FAILED: ("its on-board unit has failed", "det mobile togkontrolanlæg har fejl"),
    Why.EMERGENCY_BRAKE: ("its emergency brake has not been released", "nødbremsen er ikke løst"),
    Why.STOP_ORDER: ("a stop order holds train {train}", "en stopordre holder tog {train} tilbage"),
    Why.NO_STOP_ORDER: ("train {train} has no stop order", "tog {train} har ingen stopordre"),
    Why.ORDERED_TO_STAY: ("it has a written order to stay", "det har en Skriftlig ordre - Bliv holdende"),
    Why.END_OF_ORDER: (
        "it has reached the end of its written order, {end}",
        "det har nået endepunktet for sin skriftlige ordre, {end}",
    ),
    Why.HELD_BY_DRIVER: ("its driver holds it at rest", "S-baneføreren holder det stille"),
    Why.STALLED: ("it is too weak for the gradient", "det har ikke trækkraft nok til stigningen"),
    Why.WRECKED: ("train {train} has been in an accident", "tog {train} har været ude for et uheld"),
    Why.NOT_STANDING: (
        "train {train} is moving. Wait until it stands still",
        "tog {train} kører. Vent, til det holder stille",
    ),
    Why.NOT_SUPERVISED: ("train {train} is not supervised", "tog {train} er ikke overvåget"),
    Why.NOT_IN_RM: ("train {train} is not in RM", "tog {train} er ikke i RM"),
    Why.ABOVE_PERMITTED: (
        "train {train} is above its permitted speed",
        "tog {train} kører hurtigere end tilladt",
    ),
    Why.NOT_AHEAD: ("{end} does not lie ahead of train {train}", "{end} ligger ikke foran tog {train}"),
    Why.SEVERAL_MARKERS: (
        "the order would take train {train} past {markers}. Give one order for each marker",
        "ordren ville føre tog {train} forbi {markers}. Giv én ordre for hvert afsnitsmærke",
    ),
    Why.POINTS_NOT_SECURED: (
        "points {points} are not detected and locked in the {lie} position. Set the route, or move and lock them",
        "sporskifte {points} er ikke i kontrol og låst i rette stilling. Indstil ruten, eller omstil og lokalaflås det",
    ),
    Why.AREA_OCCUPIED: (
        "train {train} is on the track to be used. Wait until it has left, or state that the track is occupied",
        "tog {train} er i området. Vent, til det er kørt, eller anfør besat spor på ordren",
    ),
    Why.AREA_AUTHORISED: (
        "train {train} may run on the track to be used. Withdraw its authority first",
        "tog {train} har tilladelse til at køre i området. Træk den tilbage først",
    ),
    Why.NEXT_SECTION_AUTHORISED: (
        "train {train} may enter the track section after {end}. Withdraw its authority first",
        "tog {train} må køre ind i sporafsnittet efter {end}. Træk tilladelsen tilbage først",
    ),
    Why.NEXT_SECTION_OPPOSED: (
        "train {train} may run toward {end} from the other side. Withdraw its authority first",
        "tog {train} må køre mod {end} fra den anden side. Træk tilladelsen tilbage først",
    ),
    Why.AUTHORITY_GIVEN: (
        "train {train} may still use the route. Have it stand and stay first",
        "tog {train} kan stadig benytte ruten. Sørg først for, at det holder stille og bliver holdende",
    ),
    Why.TRAINS_COLLIDED: ("trains {train} and {other} collided", "tog {train} og {other} kolliderede"),
    Why.BUFFER_STOP_HIT: ("train {train} hit the buffer stop", "tog {train} påkørte sporstopperen"),
    Why.AUTHORITIES_OVERLAP: (
        "trains {train} and {other} were allowed on the same track",
        "tog {train} og {other} havde tilladelse til samme spor",
    ),
    Why.MOVED_UNDER_TRAIN: (
        "points {points} moved under train {train}",
        "sporskifte {points} blev omstillet under tog {train}",
    ),
    Why.RUN_THROUGH: ("train {train} ran through points {points}", "tog {train} skar sporskifte {points} op"),
    Why.PASSED_END: ("train {train} passed the end of its authority", "tog {train} passerede sit endepunkt"),
    Why.TOO_FAST: (
        "train {train} ran too fast where the limit is {limit} km/h",
        "tog {train} kørte for hurtigt, hvor grænsen er {limit} km/t",
    ),
}


def say(reason: Reason, language: Language = "en") -> str:
    return _WORDS[reason.why][language == "da"].format_map(reason.facts)
