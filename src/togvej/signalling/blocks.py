"""What all fixed-block working has in common."""

from togvej.layout.graph import Junction, Section
from togvej.layout.sections import Use, uses_of
from togvej.signalling.interlocking import Check, Interlocking
from togvej.trains.train import Train


def occupier(
    interlocking: Interlocking, uses: tuple[Use, ...], train: Train | None, now: float, *, whole: bool
) -> Train | Section | None:
    """Unless sections count `whole`, a train that reports its position takes up only the track under it."""
    if Check.SEPARATION in interlocking.disabled:
        return None
    own = train.way.occupied if train else ()
    for use in uses:
        if use.section in interlocking.disturbed and use.section not in own:
            return use.section
        for other in interlocking.occupants[use.section]:
            located = (other.reports and not whole) or use.section in own
            if other is not train and (not located or any(map(use.meets, uses_of(other.body(now))))):
                return other
    return None


def undetected(interlocking: Interlocking, use: Use) -> Junction | None:
    if Check.DETECTION in interlocking.disabled:
        return None
    return next((points for points, _ in use.settings + use.flank if not interlocking.points[points].detected), None)
