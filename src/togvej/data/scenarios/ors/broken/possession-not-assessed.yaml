# The coordinator has had the plan for a quarter of an hour.
format: 1
title: A planned possession is never assessed
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:15", end: "7:45"}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.128}
expect:
  omissions: [ORS PS.128]
