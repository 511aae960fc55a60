# The control box might have closed the road.
format: 1
title: A driver crosses without trying to start the crossing
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: road, road: Ovk1}
  - {time: "7:03:22", by: driver, do: cross_road, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 4.3.1]}]
