# The train stays marked as failed.
format: 1
title: "An impact: the driver does not say that the train can only run slowly"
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
  - {time: "7:00", fault: lapse, clause: ORS PS.690}
  - {time: "7:01", fault: impact, train: "101", outcome: limited}
expect:
  omissions: [ORS PS.690]
  stuck: ["101"]
