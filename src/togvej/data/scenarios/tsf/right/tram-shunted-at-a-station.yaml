# The signaller sets and locks the points, and then permits each movement.
format: 1
title: A tram is shunted from one track to the other
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:06", by: shunter, do: plan_shunt, train: "11", until: HE-T1+10}
expect:
  commands: [done, done, done]
  procedures: [TSF 14.5, TSF 14.7]
  acts: [request_shunt, reserve_shunt_route, lock_points, permit_shunt, signal_driver, end_shunt, move_points,
    permit_shunt, end_shunt]
  trains: {"11": {at: HE-T1+10}}
