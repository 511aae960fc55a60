# S1's worksite is 10 m from V-3, where 15 m are needed. S2 is sound, but S3 wants the same track at the same time.
# Neither S1 nor S3 is then rejected, as it should be.
format: 1
title: The coordinator accepts dangerous plans
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [maintenance_coordinator]
works:
  possessions:
    - {id: S1, from: V-3, to: M-1, start: "7:20", end: "7:45", worksite: [W+1510, W+1800]}
    - {id: S2, from: D-2, to: Ø-1, start: "7:20", end: "7:45"}
    - {id: S3, from: D-2, to: Ø-2, start: "7:20", end: "8:00"}
events:
  - {time: "7:01", by: maintenance_coordinator, do: assess_work, work: S1}
  - {time: "7:01", by: maintenance_coordinator, do: assess_work, work: S2}
  - {time: "7:01", by: maintenance_coordinator, do: assess_work, work: S3}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.129]}, done, {outcome: refused, clauses: [ORS PS.129]}]
  omissions: [ORS PS.128]
