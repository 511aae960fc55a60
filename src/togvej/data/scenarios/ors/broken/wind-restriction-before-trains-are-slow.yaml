# 101 is running at 90 km/h, and has heard nothing.
format: 1
title: The trains are said to be slow before they have been told
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: wind-restriction
events:
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
  - {time: "7:00:47", by: signaller, do: confirm_slowed, work: Vind}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.629]}]
  acts: [tell_speed, confirm_slowed, activate_wind_restriction]
  finished: true
