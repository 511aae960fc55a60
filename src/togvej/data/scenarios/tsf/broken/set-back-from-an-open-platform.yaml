# It stands at Mosen, with passengers alighting.
format: 1
title: A tram is told to set back while its doors are released
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E140+900, facing: up, calls: [{station: MO, depart: "7:10"}, {station: KR}]}
events:
  - {time: "7:01", by: signaller, do: switch_to_manual, station: HE}
  - {time: "7:02", by: signaller, do: order_proceed, train: "11", to: HED/0.22D, reverse: true}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 2.1.17]}]
