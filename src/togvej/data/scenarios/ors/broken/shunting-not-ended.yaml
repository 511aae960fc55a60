# The train stays at the exit.
format: 1
title: A shunter does not end a movement that has arrived
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "102", stock: unit, at: Y1+250, facing: up, calls: [{station: Depot}, {station: Vestby}]}
events:
  - {time: "7:01", fault: lapse, clause: ORS PS.2165}
expect:
  omissions: [ORS PS.2165]
  stuck: ["102"]
