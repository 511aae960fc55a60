# The train behind is stopped before anyone is let out.
format: 1
title: A burning train is evacuated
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
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:00:40"
    leaves: true
    calls: [{station: Vestby, depart: "7:01"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:01:30", fault: fire, train: "101"}
expect:
  procedures: [ORS PS.721, ORS PS.737, ORS PS.962]
  acts: [emergency_call, request_evacuation, permit_evacuation, evacuate, report_evacuated, unmark_failed]
  finished: true
  trains:
    "101": {cancelled: true}
