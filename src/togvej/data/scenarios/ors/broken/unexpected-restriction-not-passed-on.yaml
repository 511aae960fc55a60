# It is planned, but nobody knows to activate it.
format: 1
title: The signaller is not told of an unexpected restriction
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.368}
  - {time: "7:00", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 10}
expect:
  omissions: [ORS PS.368]
