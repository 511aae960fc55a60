# The area stays protected.
format: 1
title: A technician does not report the end of the work
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:40"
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
  - {time: "7:00", fault: lapse, clause: ORS PS.339}
  - {time: "7:00", fault: obstacle, at: W+2000}
expect:
  omissions: [ORS PS.339]
  stuck: ["101"]
