# The station master is told, and the next train waits until this one is through the tunnel.
format: 1
title: The last wagon loses its brake on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
stock:
  goods: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true}
  et: {length: 79, max_speed: 160, acceleration: 0.8, braking: 0.8}
trains:
  - {number: "42001", stock: goods, leaves: true, calls: [{station: Lernacken, depart: "7:01"}, {station: Kastrup}]}
  - {number: "1021", stock: et, leaves: true, calls: [{station: Lernacken, depart: "7:05"}, {station: Kastrup}]}
events:
  - {time: "7:03", fault: rear_brake, train: "42001"}
expect:
  finished: true
  procedures: [TF 2.8.3, TF 3.2.1]
  acts: [report_defect, pass_on_defect, accept_train, report_arrival]
