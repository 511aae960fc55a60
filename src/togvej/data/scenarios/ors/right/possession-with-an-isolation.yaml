# The crane may start only when the possession is established and the wire above it is earthed.
format: 1
title: Work near the wire waits for its permit
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:15"
    leaves: true
    calls: [{station: Vestby, depart: "7:15"}, {station: Midtby}, {station: Østby}]
works:
  possessions:
    - id: S1
      from: M-4
      to: M-3
      start: "7:00"
      end: "7:35"
      job: {tools: large_machine, to_live: 1, to_track: 2.5, barrier: fence, isolation: K1}
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:35"}
expect:
  procedures: [ORS STW.26, ORS STW.163]
  acts: [mark_worksite, issue_permit, start_work, report_work_done, return_permit, switch_on]
  finished: true
