# It does not start by itself for shunting.
format: 1
title: A movement crosses a road without trying to start the crossing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:08"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: KYS-U7460+180, facing: up}
events:
  - {time: "7:00", fault: road, road: Ovk3}
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: KYS-U7460+300}
  - {time: "7:03:20", by: driver, do: cross_road, train: "11"}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 14.10.2]}]
