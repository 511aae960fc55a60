# 101 feels the defect. 103 is stopped, and then passes at 10 km/h. The technician leaves a 30 km/h limit, and comes
# back.
format: 1
title: A track defect is slowed over and mended
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:30"
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - number: "101"
    stock: unit
    at: W+300
    facing: up
    leaves: true
    calls: [{station: Vestby}, {station: Midtby}, {station: Østby}]
  - number: "103"
    stock: unit
    at: W+300
    facing: up
    enters: "7:00:40"
    leaves: true
    calls: [{station: Vestby, depart: "7:01"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00", fault: track_defect, at: M+200}
expect:
  procedures: [ORS PS.827, ORS PS.323, ORS PS.334, ORS PS.785, ORS PS.365]
  acts: [report_observation, block_area, inform_maintenance, restrict_speed, activate_restriction, confirm_safe,
    report_repair, restrict_speed, call_technician, report_repair, request_removal, remove_restriction]
  finished: true
