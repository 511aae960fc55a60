# ETCS tells a train from Aarhus of it too late.
format: 1
title: An unplanned restriction by Br-015 stops short of the transition area
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3301", stock: lint, leaves: true, calls: [{station: Aarhus, depart: "7:08"}, {station: Brabrand}]}
events:
  - {time: "7:00", fault: lapse, clause: LI Brabrand.13}
  - {time: "7:00:30", by: maintenance_coordinator, do: restrict_speed, at: M2+1400, speed: 40, margin: 100}
expect:
  breaches: [LI Brabrand.13]
  omissions: [LI Brabrand.13]
