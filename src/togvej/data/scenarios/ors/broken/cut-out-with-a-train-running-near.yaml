# 103 is running in the next section, and is emergency-braked.
format: 1
title: A cut-out is permitted while another train runs near by
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:01:10"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1500, facing: up, calls: [{station: Midtby}]}
  - {number: "103", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:00:40", by: signaller, do: permit_cut_out, train: "101"}
  - {time: "7:00:45", by: driver, do: cut_out, train: "101"}
expect:
  commands: [{outcome: breach, clauses: [ORS Def.487]}, done]
  interventions: [emergency_brake, emergency_brake]
  stuck: ["101", "103"]
