# The signalling system knows nothing of it until the signaller has entered it.
format: 1
title: An isolation that nobody planned
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:10"
    leaves: true
    calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", by: power_controller, do: plan_isolation, segment: Vest, minutes: 20}
expect:
  procedures: [ORS PS.251, ORS PS.263]
  acts: [accept_isolation, enter_isolation, bar_electric, assess_safety, switch_off, start_work, switch_on]
  finished: true
