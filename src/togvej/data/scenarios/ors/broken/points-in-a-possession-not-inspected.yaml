# P1 lies in the possession, so only its manager can say that nothing is in the blades.
format: 1
title: A manager does not inspect points when asked
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
works:
  possessions:
    - {id: S1, from: V-3, to: M-3, start: "7:00", end: "7:25"}
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2300}
  - {time: "7:05", by: signaller, do: ask_to_inspect_points, work: S1, points: P1}
expect:
  omissions: [ORS PS.2300]
