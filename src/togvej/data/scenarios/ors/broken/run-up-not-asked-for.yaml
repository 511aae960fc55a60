# It stays in the drift.
format: 1
title: A driver whose plough has stalled does not ask to set back
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  plough: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, plough: true}
trains:
  - {number: "6001", stock: plough, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.618}
  - {time: "7:00", fault: snow, at: W+2200, deep: true}
expect:
  omissions: [ORS PS.618]
  stuck: ["6001"]
