# The route from V-1 ends at the possession, and allows 40 km/h.
format: 1
title: A work train is driven at 50 km/h on a route with no overlap
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:07"
timetable: work-train-in-a-possession
events:
  - {time: "7:06", by: driver, do: drive, train: "6001", speed: 50}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.776]}]
