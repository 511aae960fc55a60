# The driver is not told of it.
format: 1
title: Passage Stop is given into a block that holds a train
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:02"
timetable: tram-to-the-coast
play: [signaller]
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "15", stock: tango, at: HED-E140+900, facing: down}
events:
  - {time: "7:00", fault: signal, marker: HE-1U}
  - {time: "7:00", by: signaller, do: switch_to_manual, station: HE}
  - {time: "7:01", by: signaller, do: lock_points, points: HE-P1}
  - {time: "7:01:20", by: signaller, do: order_proceed, train: "11", to: HED/2.28U}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 18.1.3]}]
  stuck: ["11"]
