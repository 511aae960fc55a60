# Nobody does wrong. The rail turns slippery just as an electric work train nears M-1, too late for a lower braking
# value to help. The earthed wire begins 100 m past the marker.
format: 1
title: A train slides into an earthed area, and the earthing is inspected
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  loco: {length: 20, max_speed: 70, acceleration: 0.5, braking: 0.4, ici: true, electric: true}
trains:
  - {number: "6001", stock: loco, at: W+300, facing: up, calls: [{station: Vestby, depart: "7:06"}, {station: Midtby}]}
works:
  isolations:
    - {id: K1, segments: [Midt, Sløjfe], start: "7:00", end: "7:30"}
events:
  - {time: "7:08:00", fault: slippery_rail, at: W+2700, level: 4}
expect:
  procedures: [ORS STW.238]
  hazards: [overrun, dead_wire]
  acts: [earth, start_work, report_bridging, inspect_earthing, start_work, report_work_done, switch_on]
  finished: true
