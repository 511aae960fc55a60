# This book never allows it.
format: 1
title: A tram is told to run through points
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: KR-T1-2360+100, facing: down}
events:
  - {time: "7:00", fault: signal, marker: KR-2D}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: KR}
  - {time: "7:01", by: signaller, do: order_proceed, train: "11", to: HED/0.22D, trail: KR-P1}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 9.2.4, TSF 18.1.4]}]
