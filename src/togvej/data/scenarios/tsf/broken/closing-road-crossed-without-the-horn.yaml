# The barriers are not down one second after it starts.
format: 1
title: A tram crosses a road that has only begun to close, with no horn
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {stock: tango, number: "11", at: KYS-U7460+180, facing: up, calls: [{station: ST}]}
events:
  - {time: "7:00", fault: signal, marker: SK-1}
  - {time: "7:01:45", by: driver, do: start_crossing, train: "11"}
  - {time: "7:01:46", by: driver, do: cross_road, train: "11"}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 4.3.1]}]
