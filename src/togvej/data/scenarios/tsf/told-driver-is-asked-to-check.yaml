# To know the speed is not to check ATP.
format: 1
title: A driver who has been told of a restriction is still asked to check it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, at: HED-E-50+90, facing: up, calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]}
  - {number: "13", stock: tango, leaves: true, calls: [{station: HE, depart: "7:20"}, {station: KR, dwell: 20}, {station: PO}]}
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 40, start: "7:00", end: "7:50"}
events:
  - {time: "7:06", by: signaller, do: tell_speed, train: "11", work: H1}
expect:
  commands: [done]
  acts: [ask_atp_check, report_atp_check]
  finished: true
