# The tram still stands at Hedeby.
format: 1
title: A driver reports the ATP check before making it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, leaves: true, at: HED-E-50+90, facing: up, calls: [{station: HE, depart: "7:10"}, {station: KR, dwell: 20}, {station: PO}]}
works:
  restrictions:
    - {id: H1, from: HED-E140+1000, to: HED-E140+1300, speed: 40, start: "7:00", end: "7:50"}
events:
  - {time: "7:06", by: signaller, do: ask_atp_check, train: "11", work: H1}
  - {time: "7:06:30", by: driver, train: "11", do: report_atp_check, work: H1, supervised: true}
  - {time: "7:06:40", by: signaller, do: switch_to_automatic, marker: HE-1U}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 31.3.4]}, {outcome: refused, clauses: [TSF 31.3.3]}]
  finished: true
