# A train from Aarhus then hears of it in time.
format: 1
title: An unplanned restriction by Br-015 is made to reach into the transition area
layout: brabrand
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  lint: {length: 42, max_speed: 120, acceleration: 0.7, braking: 0.8, electric: false}
trains:
  - {number: "3301", stock: lint, leaves: true, calls: [{station: Aarhus, depart: "7:08"}, {station: Brabrand}]}
events:
  - {time: "7:00:30", by: maintenance_coordinator, do: restrict_speed, at: M2+1400, speed: 40, margin: 100}
expect:
  finished: true
  procedures: [LI Brabrand.12]
  acts: [extend_restriction, lay_restriction]
