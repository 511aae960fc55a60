# The fire brigade hears that it may go in only when the trains stand and the power is off.
format: 1
title: The emergency services ask for the power to be switched off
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
    enters: "7:06"
    leaves: true
    calls: [{station: Vestby, depart: "7:06"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01", by: coordination_group, do: request_access, at: W+2000, isolated: true}
expect:
  procedures: [ORS PS.304, ORS PS.314]
  acts: [block_area, request_emergency_isolation, emergency_switch_off, report_power_off, confirm_protection,
    release_access, release_isolation, switch_on]
  finished: true
