# The signaller has yet to confirm that the trains are slow.
format: 1
title: The coordinator activates a wind restriction without the signaller's word
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: wind-restriction
events:
  - {time: "7:00:30", fault: wind, work: Vind, lasts: 1500}
  - {time: "7:00:47", by: maintenance_coordinator, do: activate_wind_restriction, work: Vind}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2403]}]
  acts: [confirm_slowed, activate_wind_restriction]
  finished: true
