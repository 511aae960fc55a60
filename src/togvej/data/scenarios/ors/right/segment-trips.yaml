# 101 loses its power in the segment, and stands until a technician has mended the line.
format: 1
title: The overhead line fails
layout: depot-junction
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
    calls: [{station: Vestby, depart: "7:00"}, {station: Midtby}, {station: Østby}]
events:
  - {time: "7:00:50", fault: overhead_line, at: W+2500}
expect:
  procedures: [ORS PS.295, ORS PS.314, ORS PS.284]
  acts: [report_power_off, order_pantographs_down, lower_pantographs, write_log, report_repair, switch_on,
    report_power_on, permit_pantographs_up]
  finished: true
