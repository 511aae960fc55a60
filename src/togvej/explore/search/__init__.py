"""A bounded search for hazards, on the engine itself.

With nothing added, everyone follows the book and a scenario has one run. A choice departs from that run at one
moment: a fault, a delay, a human error, or an act that a role is free to do. The search tries the runs with the fewest
choices first, and the choices that lead to a hazard are the events of a scenario.
"""
