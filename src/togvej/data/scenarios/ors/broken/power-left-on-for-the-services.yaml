# They are not let in, and the line stays closed.
format: 1
title: The power controller does not switch off for the emergency services
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: isolation-for-the-services
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.309}
  - {time: "7:01", by: coordination_group, do: request_access, at: W+2000, isolated: true}
expect:
  omissions: [ORS PS.309]
