# The technician speaks of W+800 to W+1200. The work at W+1800 goes on, and 101 passes it at 90 km/h.
format: 1
title: A restriction is removed on a request for another place
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby, depart: "7:10"}, {station: Midtby}, {station: Østby}]
works:
  restrictions:
    - {id: H1, from: W+1800, to: W+2200, speed: 30, start: "7:00"}
events:
  - {time: "7:05", by: technician, do: request_removal, work: H1, from: W+800, until: W+1200}
  - {time: "7:06", by: maintenance_coordinator, do: remove_restriction, work: H1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.2277]}]
  hazards: [overspeed]
