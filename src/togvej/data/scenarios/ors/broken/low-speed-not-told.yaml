# Movements in the possession would otherwise run at 25 km/h over track that bears 20.
format: 1
title: A manager is not told of a restriction below 25 km/h
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:22"
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:20", end: "7:45"}
  restrictions:
    - {id: H1, from: W+2000, to: W+2200, speed: 20, start: "7:00"}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2508}
  - {time: "7:21", by: signaller, do: make_available, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.2508]}]
