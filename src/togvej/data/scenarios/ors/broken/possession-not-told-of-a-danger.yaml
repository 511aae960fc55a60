# Someone is seen on the track inside the possession.
format: 1
title: Movements in a possession are not ordered stopped for a danger
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:18"
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:40"}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.707}
  - {time: "7:15", by: staff, do: report_incident, at: M+200, what: person}
expect:
  omissions: [ORS PS.707]
