# It is 2.5 m from the loop. A fence is needed within 1.75 + 1 = 2.75 m.
format: 1
title: Work beside a track in traffic has no fence
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
works:
  possessions:
    - {id: S1, from: M-4, to: M-3, start: "7:00", end: "7:25", job: {to_track: 2.5}}
events:
  - {time: "7:04", by: work_supervisor, do: start_work, work: S1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.94]}]
