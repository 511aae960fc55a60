# The manager has not asked.
format: 1
title: A work train is to be shunted to a possession's limit without the signaller's knowing
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:26"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2173}
  - {time: "7:24", by: shunter, do: signal_driver, train: "6001", signal: ahead}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2173]}]
  omissions: [ORS PS.2173]
  stuck: ["6001"]
