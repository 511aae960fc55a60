"""A bounded search for hazards, on the engine itself.

With nothing added, everyone follows the book and a scenario has one run. A choice departs from that run at one
moment: a fault, a delay, a human error, or an act that a role is free to do. The search tries all runs with one
choice, then all with two, and so on. So the first that it finds to a hazard is a shortest, and its choices are the
events of a scenario.
"""
