"""The brake check: a table of vehicles in, a verdict and a brake sheet out."""

from togvej.planning.brakes.check import BrakeCheck, check_brakes

__all__ = ["BrakeCheck", "check_brakes"]
