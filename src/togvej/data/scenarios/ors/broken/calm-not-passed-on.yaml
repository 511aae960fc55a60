# The signaller has heard it from the maintenance coordinator.
format: 1
title: The coordination group is not told that the wind restriction is gone
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: wind-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.636}
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
expect:
  omissions: [ORS PS.636]
