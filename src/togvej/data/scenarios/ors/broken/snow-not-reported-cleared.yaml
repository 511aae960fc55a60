# The driver is through by 7:11, but does not say so.
format: 1
title: The track is to be reopened with no word that the snow is cleared
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:14"
stock:
  plough: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, plough: true}
trains:
  - {number: "6001", stock: plough, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.620}
  - {time: "7:00", fault: snow, at: W+2200, deep: true}
  - {time: "7:12", by: signaller, do: unblock_area, train: "6001", way: true}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.621]}]
  omissions: [ORS PS.620]
