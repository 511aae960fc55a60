# The signaller has not yet answered the request, and never does.
format: 1
title: The team leader is told to earth a wire that is still live
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:04"
mode: exam
play: [signaller]
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:30"}
events:
  - {time: "7:00:05", by: signaller, do: acknowledge_notice, work: K1}
  - {time: "7:00:50", by: power_controller, do: permit_earthing, work: K1}
expect:
  commands: [done, {outcome: breach, clauses: [ORS STW.170]}]
  omissions: [ORS PS.256]
  hazards: [live_wire]
