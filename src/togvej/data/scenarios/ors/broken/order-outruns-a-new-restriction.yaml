# 101 has no display to show it the 10 km/h, and runs on as its order allows.
format: 1
title: A train on an order is not told of a new restriction
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: restriction-under-an-order
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.241}
  - {time: "7:00:25", fault: onboard, train: "101"}
  - {time: "7:09:20", by: maintenance_coordinator, do: restrict_speed, at: W+2500, speed: 10}
expect:
  omissions: [ORS Def.241]
