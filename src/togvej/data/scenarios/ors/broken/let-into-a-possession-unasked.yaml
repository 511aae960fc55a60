# The way is secured, but the manager has not been asked.
format: 1
title: A work train is let into a possession without its manager's leave
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: work-train-in-a-possession
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.1046}
  - {time: "7:08:40", by: shunter, do: request_shunt, train: "6001"}
  - {time: "7:09:10", by: signaller, do: permit_shunt, train: "6001"}
expect:
  commands: [done, {outcome: refused, clauses: [ORS STW.39]}]
  stuck: ["6001"]
