# The signaller has agreed, but the shunter has spoken to nobody.
format: 1
title: A shunter takes a work train to the possession's limit without the manager's knowing
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:24"
timetable: work-train-in-a-possession
events:
  - {time: "7:15", fault: lapse, clause: ORS PS.2154}
  - {time: "7:23:30", by: shunter, do: signal_driver, train: "6001", signal: ahead}
expect:
  commands: [{outcome: refused, clauses: [ORS Def.28, ORS PS.2174]}]
  stuck: ["6001"]
