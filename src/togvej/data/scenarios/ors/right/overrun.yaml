# The train is braked, and goes on only when the coordination group has cleared it.
format: 1
title: A driver passes the end of a written order
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00:30", fault: onboard, train: "101"}
  - {time: "7:00:30", fault: human_error, train: "101", error: overrun}
expect:
  breaches: [ORS Def.42]
  hazards: [overrun]
  procedures: [ORS PS.871, ORS PS.970]
  acts: [pass_end_point, report_brake, request_clearance, clear_train, order_proceed]
  finished: true
