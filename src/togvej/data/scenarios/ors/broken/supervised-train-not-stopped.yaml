# It has its authority already. The obstacle lies 700 m ahead when it is reported, and its driver stops on sighting
# it.
format: 1
title: A train is not stopped for an obstacle
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.704}
  - {time: "7:00", fault: obstacle, at: W+2500}
  - {time: "7:00:45", by: staff, do: report_incident, what: obstacle, at: W+2500}
expect:
  omissions: [ORS PS.704]
