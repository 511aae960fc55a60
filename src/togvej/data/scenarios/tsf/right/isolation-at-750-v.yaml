# The tram waits at Krydsby until the power is back.
format: 1
title: The wire is switched off for work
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
works:
  isolations:
    - {id: K1, segments: [HED-E2640], start: "7:00", end: "7:30"}
expect:
  procedures: [TSF 15.4, TSF 15.4.3]
  acts: [request_isolation, request_switch_off, bar_electric, permit_switch_off, switch_off, earth, issue_permit,
    start_work, return_permit, remove_earthing, switch_on, unbar_electric]
  finished: true
