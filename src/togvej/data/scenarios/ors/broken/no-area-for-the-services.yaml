# They stay off the track, and the train runs.
format: 1
title: The emergency services are left waiting for a protected area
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
  - {time: "7:00", fault: lapse, clause: ORS PS.966}
  - {time: "7:00:10", by: coordination_group, do: request_access, at: E+2000}
expect:
  omissions: [ORS PS.966]
