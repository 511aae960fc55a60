"""The kinds of fault. A fault's docstring is its line in the manual. One that has `lasts` ends by itself."""

from togvej.simulation.faults.kinds import general, track, trains, works
from togvej.simulation.faults.kinds.base import Fault

FAULTS: dict[str, type[Fault]] = {
    fault.name: fault
    for module in (trains, track, works, general)
    for fault in vars(module).values()
    if isinstance(fault, type) and issubclass(fault, Fault) and "name" in vars(fault)
}
