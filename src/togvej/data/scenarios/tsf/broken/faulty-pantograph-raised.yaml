# It would tear the wire.
format: 1
title: A driver raises a faulty pantograph without changing it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: pantograph, train: "11"}
  - {time: "7:03:25", by: power_controller, do: clear_pantograph, train: "11"}
  - {time: "7:03:30", by: signaller, do: permit_onward, train: "11"}
  - {time: "7:03:35", by: driver, do: raise_pantographs, train: "11"}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 15.5.12]}]
