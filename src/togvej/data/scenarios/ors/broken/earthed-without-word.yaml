# The power is still on.
format: 1
title: The team leader earths the wire without the power controller's word
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:00:40"
mode: exam
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:30"}
events:
  - {time: "7:00:30", by: team_leader, do: earth, work: K1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.170]}]
  hazards: [live_wire]
