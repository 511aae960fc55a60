# The train goes on at 70 km/h, is offered to Kastrup, and has the tunnel track to itself.
format: 1
title: ATC is cut out on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
events:
  - {time: "7:01:20", fault: onboard, train: "1021"}
expect:
  finished: true
  procedures: [TF 2.8.2.2, TF 3.2, Assumed Failure]
  acts: [cut_out, report_defect, pass_on_defect, offer_train, accept_train]
  trains: {"1021": {top_speed: 70}}
