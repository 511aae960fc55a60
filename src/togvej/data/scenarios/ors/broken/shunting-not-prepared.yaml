# So the word to start is never given.
format: 1
title: Neither driver nor shunter makes a train ready for shunting
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+250, facing: up, calls: [{station: Depot}, {station: Vestby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2152}
  - {time: "7:00", fault: lapse, clause: ORS PS.2156}
expect:
  omissions: [ORS PS.2152, ORS PS.2156]
  stuck: ["102"]
