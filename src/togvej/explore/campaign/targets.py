"""The trains and places that one entry of a campaign lets a kind of fault strike."""

from typing import Any, NamedTuple

from togvej.explore.campaign.spec import FaultsSpec
from togvej.explore.faults import fault_names, faults_in
from togvej.formats.events import event_fields, numbers_in
from togvej.layout.layout import Layout
from togvej.operations import sites, terms
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.scenario import Scenario

NEAR = 500.0
"""Equipment is at a station if it is within this many metres of a platform, along the track."""


class Target(NamedTuple):
    fields: dict[str, Any]
    """Of its event, but for the time and the options."""
    train: str | None = None


def targets(scenario: Scenario, name: str, entry: FaultsSpec) -> list[Target]:
    """Where a train is depends on the time, so `stations` narrows only the places here."""
    if name in fault_names(scenario):
        faults = faults_in(scenario, [name])
        if "train" not in FAULTS[name].__struct_fields__:
            return [Target(event_fields(fault)) for fault in _placed(faults, entry, scenario.layout)]
        found = [Target(fields, fields["train"]) for fields in map(event_fields, faults)]
    elif "train" in FAULTS[name].__struct_fields__:
        found = [Target({"fault": name, "train": number}, number) for number in sorted(numbers_in(scenario))]
    else:
        return [Target({"fault": name})]
    return [target for target in found if not entry.trains or target.train in entry.trains]


def _placed(faults: list[Fault], entry: FaultsSpec, layout: Layout) -> list[Fault]:
    if not (entry.stations or entry.places):
        return faults
    stations = (terms.station(name) for name in entry.stations if name in layout.stations)
    near = {
        section for site in stations for section in sites.sections_around(sites.ground_of(site, layout), layout, NEAR)
    }
    named = {*entry.places, *(layout.junctions[name].section.id for name in entry.places if name in layout.junctions)}

    def is_wanted(fault: Fault) -> bool:
        site = sites.subjects_of(fault, layout)[0]
        return site.id in named or not near.isdisjoint(sites.sections_under(sites.ground_of(site, layout)))

    return list(filter(is_wanted, faults))
