# Every driver is told of it before the signal is cleared.
format: 1
title: A restriction is too low for ATP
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
    calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]
  - number: "13"
    stock: tango
    leaves: true
    calls: [{station: HE, depart: "7:20"}, {station: KR, dwell: 20}, {station: PO}]
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 20, start: "7:00", end: "7:40"}
expect:
  procedures: [TSF 31.3]
  acts: [lay_restriction, tell_speed, set_route, tell_speed, set_route]
  finished: true
