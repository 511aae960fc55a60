# The signaller is not asked to look into it, and the train waits.
format: 1
title: The maintenance coordinator ignores a disturbed section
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
  - {time: "7:00", fault: lapse, clause: ORS PS.348}
  - {time: "7:00:30", fault: axle_counter, at: W+2000}
expect:
  omissions: [ORS PS.348]
  stuck: ["101"]
