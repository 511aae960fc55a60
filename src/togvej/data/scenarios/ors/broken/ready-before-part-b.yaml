# Part A is sent at 7:01:40, and part B takes 45 s more.
format: 1
title: A driver reports ready before part B has been dictated
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
stock:
  tamper: {length: 40, max_speed: 80, acceleration: 0.5, braking: 0.6, ici: true}
trains:
  - {number: "6001", stock: tamper, at: W+300, facing: up, calls: [{station: Vestby}, {station: Østby}]}
events:
  - {time: "7:01:50", by: driver, do: report_ready, train: "6001"}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2186]}]
