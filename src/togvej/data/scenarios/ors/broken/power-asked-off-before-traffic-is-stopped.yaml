# The book has the traffic stopped first, so that no train is stranded where they are to work.
format: 1
title: The power is asked off for the emergency services before the area is protected
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: isolation-for-the-services
events:
  - {time: "7:01", by: coordination_group, do: request_access, at: W+2000, isolated: true}
  - {time: "7:01:05", by: signaller, do: request_emergency_isolation, at: W+2000}
expect:
  commands: [done, {outcome: refused, clauses: [ORS PS.308]}]
  acts: [block_area, request_emergency_isolation]
  finished: true
