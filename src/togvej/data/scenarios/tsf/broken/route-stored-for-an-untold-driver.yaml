# ATP cannot supervise 20 km/h.
format: 1
title: A route is stored for a driver who has not been told of a restriction
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:25"
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, at: HED-E-50+90, facing: up, calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]}
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 20, start: "7:00", end: "7:50"}
events:
  - {time: "7:00:21", by: signaller, do: switch_to_manual, marker: HE-1U}
  - {time: "7:00:21", by: signaller, do: switch_to_manual, marker: HE-2U}
  - {time: "7:00:21", by: signaller, do: switch_to_manual, marker: KR-1D}
  - {time: "7:00:21", by: signaller, do: switch_to_manual, marker: KR-2D}
  - {time: "7:04", by: signaller, do: write_log, work: H1}
  - {time: "7:09:50", by: signaller, do: store_route, from: HE-1U, to: HED/2.28U}
expect:
  commands: [done, done, done, done, done, {outcome: refused, clauses: [TSF 31]}]
  omissions: [TSF 31]
  stuck: ["11"]
