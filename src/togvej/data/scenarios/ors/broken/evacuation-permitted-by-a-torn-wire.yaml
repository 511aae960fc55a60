# The signaller knows of the wire, and has had no word that the power is off.
format: 1
title: Passengers are let out beside a torn wire that is still live
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:00:38"
mode: exam
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1980, facing: up}
events:
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
  - {time: "7:00:05", by: driver, do: request_evacuation, train: "101"}
  - {time: "7:00:30", by: staff, do: report_incident, at: W+2000, what: torn_wire}
  - {time: "7:00:32", by: signaller, do: permit_evacuation, train: "101"}
  - {time: "7:00:35", by: driver, do: evacuate, train: "101"}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS PS.728]}, done]
  hazards: [live_wire]
