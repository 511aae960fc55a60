# The fault is cured all the same.
format: 1
title: No order to stay is given for releasing the brake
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
  - {time: "7:00", fault: lapse, clause: ORS PS.423}
  - {time: "7:01", fault: traction, train: "101", outcome: cured}
  - {time: "7:02:30", by: driver, do: request_brake_release, train: "101"}
expect:
  omissions: [ORS PS.423]
