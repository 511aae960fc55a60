# The signaller's leave comes too soon as well. 102 is on its way into the track alongside.
format: 1
title: A train is evacuated before the area is protected
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:00:38"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: M+300, facing: up, calls: [{station: Midtby, depart: "7:30"}, {station: Østby}]}
  - {number: "102", stock: unit, at: E+1000, facing: down, calls: [{station: Midtby}, {station: Vestby}]}
events:
  - {time: "7:00:30", by: driver, do: request_evacuation, train: "101"}
  - {time: "7:00:32", by: driver, do: evacuate, train: "101"}
  - {time: "7:00:34", by: signaller, do: permit_evacuation, train: "101"}
expect:
  commands: [done, {outcome: breach, clauses: [ORS PS.732]}, {outcome: breach, clauses: [ORS PS.731]}]
  hazards: [people_in_path]
  stuck: ["101"]
