# At 7:01 the train is at W+1300 and 20 m/s. It stops in 160 m, and needs 112 s for the 1,840 m that are left.
format: 1
title: A stop order, and its cancellation
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: signaller, do: stop_order, train: "101", agreed: true}
  - {time: "7:05", by: signaller, do: cancel_stop_order, train: "101"}
expect:
  interventions: [emergency_brake]
  trains:
    "101": {arrives: {Midtby: "7:06:52"}}
