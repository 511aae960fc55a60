"""What upsets a possession, a speed restriction or a team."""

from typing import Annotated, ClassVar

from msgspec import Meta

from togvej.operations.acts.base import MarkerId, Minutes, WorkId
from togvej.operations.works import Possession, SpeedRestriction, Team, Work
from togvej.simulation.faults.kinds.track import TrackFault


class WorkFault(TrackFault, frozen=True, kw_only=True):
    about: ClassVar[type[Work]] = Possession
    work: WorkId


class HighWind(WorkFault, frozen=True):
    """The wind rises over the limit for a wind restriction. Ten minutes on, more than its speed is unsafe."""

    name = "wind"
    under_signals = False
    about = SpeedRestriction


class TerminalFault(WorkFault, frozen=True):
    """The possession manager's handheld terminal fails."""

    name = "handheld"
    under_signals = False


class WrongPlace(WorkFault, frozen=True, kw_only=True):
    """The possession manager has gone to another `marker`, and takes it for the possession's limit."""

    name = "wrong_place"
    under_signals = False
    marker: MarkerId


class WorkOverrun(WorkFault, frozen=True):
    """The work in a possession takes so many `minutes` more."""

    name = "work_overruns"
    minutes: Minutes = 10


class Fog(WorkFault, frozen=True):
    """A team's lookout can see only as far as `sight`."""

    name = "fog"
    about = Team
    sight: Annotated[float, Meta(ge=0, le=5000)] = 50


class Noise(WorkFault, frozen=True):
    """A team cannot hear its lookout."""

    name = "noise"
    about = Team


class WrongBalises(WorkFault, frozen=True, kw_only=True):
    """The restriction's balises are coded wrongly, so ATP does not supervise it."""

    name = "balises"
    under_signals = True
    about = SpeedRestriction
