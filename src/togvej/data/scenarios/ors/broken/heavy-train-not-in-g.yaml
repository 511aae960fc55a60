# Above 800 t they must be in G.
format: 1
title: A driver accepts a train of 890 t with its brakes in P
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02"
timetable: heavy-work-train
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2256}
  - {time: "7:01", by: ici_preparer, do: test_brakes, train: "6001"}
  - {time: "7:01:10", by: ici_preparer, do: issue_brake_sheet, train: "6001"}
  - {time: "7:01:20", by: driver, do: accept_brake_sheet, train: "6001"}
expect:
  commands: [done, done, {outcome: refused, clauses: [ORS PS.2256]}]
  stuck: ["6001"]
