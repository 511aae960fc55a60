# Nor may its area be opened before the maintenance coordinator has said so.
format: 1
title: A stop order is cancelled while an obstacle is still there
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:04"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: obstacle, at: W+2500}
  - {time: "7:00:45", by: staff, do: report_incident, what: obstacle, at: W+2500}
  - {time: "7:03", by: signaller, do: cancel_stop_order, train: "101"}
  - {time: "7:03", by: signaller, do: unblock_area, at: W+2500}
expect:
  commands: [done, {outcome: refused, clauses: [ORS Def.50]}, {outcome: refused, clauses: [ORS PS.978]}]
  stuck: ["101"]
