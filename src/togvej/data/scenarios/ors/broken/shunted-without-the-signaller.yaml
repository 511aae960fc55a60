# The work train is to be brought up to V-1.
format: 1
title: A shunter starts a movement on signalled track without asking
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+150, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2224}
  - {time: "7:05", by: shunter, do: signal_driver, train: "6001", signal: ahead}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2227]}]
  omissions: [ORS PS.2224]
  stuck: ["6001"]
