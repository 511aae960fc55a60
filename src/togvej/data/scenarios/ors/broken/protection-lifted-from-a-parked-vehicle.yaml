# It arrives at about 7:06, and is protected within the minute.
format: 1
title: The signaller unblocks the section where a work train is parked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:10", by: signaller, do: unblock_area, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.793]}]
