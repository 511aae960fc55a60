# The first is for its driver to do, and the second for the signaller.
format: 1
title: A parked work train is neither secured nor protected
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.188}
  - {time: "7:00", fault: lapse, clause: ORS Def.793}
expect:
  omissions: [ORS Def.188, ORS Def.793]
