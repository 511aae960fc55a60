# Running on sight, it stops short of the person.
format: 1
title: A train on a written order is not told to stop
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.706}
  - {time: "7:00:30", fault: onboard, train: "101"}
  - {time: "7:07", by: staff, do: report_incident, what: person, at: W+1200}
expect:
  omissions: [ORS PS.706]
