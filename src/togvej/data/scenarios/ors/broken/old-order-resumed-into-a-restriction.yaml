# The old order does not have the 10 km/h. Only a new one will do.
format: 1
title: A stopped train is told to go on under its old order
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "9:00"
timetable: restriction-under-an-order
events:
  - {time: "7:00:25", fault: onboard, train: "101"}
  - {time: "7:09:20", by: maintenance_coordinator, do: restrict_speed, at: W+2500, speed: 10}
  - {time: "7:10:20", by: signaller, do: permit_onward, train: "101"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.852]}]
  acts: [order_stop, report_stopped, order_proceed]
  finished: true
