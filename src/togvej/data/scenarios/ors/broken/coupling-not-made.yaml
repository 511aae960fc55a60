# 101 waits for it in vain.
format: 1
title: A planned coupling is not made
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+300, facing: up, calls: [{station: Midtby, platform: "1"}, {station: Østby}]}
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    calls: [{station: Vestby}, {station: Midtby, platform: "1", couples: "101"}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.73}
expect:
  omissions: [ORS PS.73]
  stuck: ["101"]
