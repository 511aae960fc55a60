# The train changes to RM before the board, and the shunter takes it from there. On the way the radio fails.
format: 1
title: A train runs into a shunting area
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: M+300
    facing: up
    calls: [{station: Midtby}, {station: Depot}]
events:
  - {time: "7:03:10", fault: control_tone, train: "101"}
expect:
  procedures: [ORS PS.2531, ORS PS.2148, ORS PS.2160]
  acts: [confirm_rm, hand_to_shunter, plan_shunt, brief_driver, signal_driver, stop_train, report_tone_lost,
    brief_driver, signal_driver, end_shunt]
  finished: true
