# No train passes them before they have been inspected.
format: 1
title: Trailed points wait for a technician
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - number: "11"
    stock: tango
    leaves: true
    at: HED-E140+2100
    facing: up
    calls: [{station: KR, dwell: 20}, {station: PO}]
events:
  - {time: "7:00", fault: trailed_points, points: KR-P1, seen_by: "11"}
expect:
  procedures: [TSF 9.2]
  acts: [stop_train, report_observation, inform_maintenance, report_repair]
  finished: true
