# Nobody has assessed that. The lookout has the (10 + 20) × 25 = 750 m that it takes, but the book still says no.
format: 1
title: A team that needs 20 s to get clear goes on the track
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:03"
works:
  teams:
    - {id: A1, at: W+2000, start: "7:00", end: "8:00", sight: 750, clearing_time: 20}
events:
  - {time: "7:02", by: work_supervisor, do: start_work, work: A1}
expect:
  commands: [{outcome: refused, clauses: [ORS STW.56]}]
