# The train is never brought to a stand and examined.
format: 1
title: A driver runs on after an impact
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
  - {time: "7:00", fault: lapse, clause: ORS PS.681}
  - {time: "7:01", fault: impact, train: "101", outcome: cured}
expect:
  omissions: [ORS PS.681]
