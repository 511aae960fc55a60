# ORS Def.154: the alarm at 2 km/h over, then the service brake, and at 7 km/h over the emergency brake.
format: 1
title: A driver speeds, and the service brake fails to hold the train
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [driver]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:00", fault: service_intervention, train: "101"}
  - {time: "7:01", by: driver, do: drive, train: "101", speed: 100}
  - {time: "7:02", by: driver, do: report_brake, train: "101"}
expect:
  interventions: [alarm, service_brake, emergency_brake]
  finished: true
  trains:
    "101": {top_speed: 79}
