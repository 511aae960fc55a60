# The signaller waits for that report before giving a new order, so 101 stays where it is.
format: 1
title: A driver who is stopped for a restriction does not report it
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: restriction-under-an-order
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.851}
  - {time: "7:00:25", fault: onboard, train: "101"}
  - {time: "7:09:20", by: maintenance_coordinator, do: restrict_speed, at: W+2500, speed: 10}
expect:
  omissions: [ORS PS.851]
  stuck: ["101"]
