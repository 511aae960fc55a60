# The 10 km/h would stay for good.
format: 1
title: Nobody is sent to mend what a restriction is for
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.373}
  - {time: "7:00", by: maintenance_coordinator, do: restrict_speed, at: W+2000, speed: 10}
expect:
  omissions: [ORS PS.373]
