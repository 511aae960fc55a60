# The stock could do 120.
format: 1
title: A driver goes above 100 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  fast: {length: 39.2, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: fast, leaves: true, calls: [{station: HE, depart: "7:01"}, {station: KR}]}
events:
  - {time: "7:02:20", by: driver, do: drive, train: "11", speed: 110}
expect:
  commands: [{outcome: refused, clauses: [TSF 1.7, TSF 8.6]}]
