"""Rolling stock as the schema writes it: metres, tonnes, km/h and ‰.

Version 2022.05 has a vehicle's figures side by side, with forces in newtons. The draft of 2024.07 groups them under
`resistance`, `traction` and `brakes`, with forces in kN.
"""

from typing import Annotated, Literal

from msgspec import Meta, Struct

Positive = Annotated[float, Meta(gt=0, le=1e5)]
Amount = Annotated[float, Meta(ge=0, le=1e8)]
PerMille = Annotated[float, Meta(ge=0, le=1000)]
Rotation = Annotated[float, Meta(ge=1, le=10)]
Limit = Annotated[float, Meta(ge=1)]
Deceleration = Annotated[float, Meta(ge=-10, le=10)]
"""The schema writes it with a minus."""
Kind = Literal[
    "traction unit", "multiple unit", "passenger", "freight", "traction_unit", "multiple_unit", "non-revenue"
]


class ForceSpec(Struct, frozen=True):
    speed: Amount
    force: Amount


Forces = tuple[tuple[Amount, Amount] | ForceSpec, ...]


class Coefficients(Struct, frozen=True, kw_only=True):
    rotation_mass: Rotation | None = None
    base_resistance: PerMille = 0
    rolling_resistance: PerMille = 0
    air_resistance: PerMille = 0


class ResistanceSpec(Coefficients, frozen=True):
    model_fidelity: str | None = None
    resistance_effort: Forces = ()

    @property
    def table(self) -> Forces:
        return () if self.model_fidelity == "calculated" else self.resistance_effort


class TractionSpec(Struct, frozen=True):
    model_fidelity: str | None = None
    rated_power: Positive | None = None
    initial_tractive_force: Positive | None = None
    tractive_effort: Forces = ()


class BrakesSpec(Struct, frozen=True):
    model_fidelity: str | None = None
    deceleration: Deceleration | None = None
    emergency_deceleration: Deceleration | None = None


class VehicleSpec(Coefficients, frozen=True):
    id: str
    vehicle_type: Kind
    length: Positive
    mass: Positive
    load_limit: Amount = 0
    mass_traction: Amount | None = None
    speed_limit: Limit | None = None
    power_type: str | None = None
    a_braking: Deceleration | None = None
    tractive_effort: Forces = ()
    resistance: ResistanceSpec | None = None
    traction: TractionSpec | None = None
    brakes: BrakesSpec | None = None

    def __post_init__(self) -> None:
        if (self.mass_traction or 0) > self.mass + self.load_limit:
            raise ValueError(f"vehicle {self.id} has more mass_traction than mass")

    @property
    def powered(self) -> bool:
        return self.vehicle_type.endswith("unit") or bool(self.tractive_effort or self.traction)

    @property
    def passengers(self) -> bool:
        return self.vehicle_type.startswith(("passenger", "multiple"))


class SimplifiedSpec(Struct, frozen=True):
    speed_limit: Limit
    length: Positive
    acceleration: Annotated[float, Meta(ge=0.01, le=10)]
    deceleration: Deceleration
    emergency_deceleration: Deceleration | None = None


Share = Annotated[float, Meta(ge=0, le=1)]


class TrainSpec(Struct, frozen=True):
    id: str = "train"
    name: str | None = None
    description: str | None = None
    formation: tuple[str, ...] = ()
    loading_factor: Share | tuple[Share, ...] = 1
    simplified_characteristics: SimplifiedSpec | None = None
