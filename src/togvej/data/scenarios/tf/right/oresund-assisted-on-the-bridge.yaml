# All of it is on the Swedish side, so the dispatcher deals with it alone.
format: 1
title: A failed train is pushed off the bridge by the next
layout: oresund
date: 2023-06-01
start: "7:00"
end: "8:20"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1020", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:01"}, {station: Lernacken}]}
  - {number: "1022", stock: et, leaves: true, calls: [{station: Kastrup, depart: "7:06"}, {station: Lernacken}]}
events:
  - {time: "7:06", fault: traction, train: "1020", outcome: immobile}
expect:
  procedures: [Assumed Failure]
  acts: [send_assistance, couple, report_arrived_whole]
