# The train is emergency-braked for nothing.
format: 1
title: A stop order is sent with no emergency and no agreement
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:02"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: signaller, do: stop_order, train: "101"}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.49]}]
  interventions: [emergency_brake]
  stuck: ["101"]
