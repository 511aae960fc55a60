# With the value set, the train stops at the platform and no farther.
format: 1
title: A lower braking value is set for slippery rail
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+300, facing: up, calls: [{station: Midtby}, {station: Østby}]}
events:
  - {time: "7:00", fault: slippery_rail, at: E+2000, lasts: 900}
  - {time: "7:00", fault: slippery_rail, at: E+2800, lasts: 900}
expect:
  procedures: [ORS PS.639]
  acts: [set_braking_value]
  finished: true
  trains:
    "101": {at: E+2900}
