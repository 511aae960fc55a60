# It stays on the line.
format: 1
title: Defective stock is not reported ready to move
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
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.889}
  - {time: "7:01", fault: brakes, train: "101"}
expect:
  omissions: [ORS PS.889]
  stuck: ["101"]
