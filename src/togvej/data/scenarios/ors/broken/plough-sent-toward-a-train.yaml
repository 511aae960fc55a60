# 201 is snowed in beyond the drift.
format: 1
title: Snow clearing is permitted toward a train that stands in the section
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:09"
stock:
  plough: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true, plough: true}
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "6001", stock: plough, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
  - {number: "201", stock: unit, at: W+2700, facing: up}
events:
  - {time: "7:00", fault: snow, at: W+2200, deep: true}
  - {time: "7:07:50", by: driver, do: report_ready_to_clear, train: "6001"}
  - {time: "7:08", by: signaller, do: reserve_for_snow, train: "6001"}
  - {time: "7:08:05", by: signaller, do: permit_snow_clearing, train: "6001"}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.617]}]
  stuck: ["6001"]
