# It stays where it is.
format: 1
title: A train is never made ready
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
    unprepared: true
    calls: [{station: Vestby}, {station: Midtby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.15}
expect:
  omissions: [ORS PS.15]
  stuck: ["101"]
