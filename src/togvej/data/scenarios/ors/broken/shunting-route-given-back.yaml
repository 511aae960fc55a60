# It runs from 7:09:26 to 7:11.
format: 1
title: The way of a shunting movement is given back while it is under way
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: work-train-in-a-possession
events:
  - {time: "7:10", by: signaller, do: unblock_area, train: "6001", way: true}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2225]}]
  finished: true
