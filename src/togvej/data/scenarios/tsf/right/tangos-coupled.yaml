# They go on as one train.
format: 1
title: Two Tangos are coupled at a stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    calls: [{station: PO, platform: "1", depart: "7:01"}, {station: TO, platform: "1", dwell: 300}, {station: HA}]
  - {number: "13", stock: tango, calls: [{station: KR, depart: "7:01"}, {station: TO, platform: "1", couples: "11"}]}
expect:
  procedures: [TSF 1.5]
  acts: [couple]
  finished: true
