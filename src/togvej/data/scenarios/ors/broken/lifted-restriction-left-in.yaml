# No other holds there, so the track should have had its line speed back.
format: 1
title: A restriction that is over stays in the system
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-speed-restriction
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2282}
expect:
  omissions: [ORS PS.2282]
