# They would let a train in whatever the station master had done.
format: 1
title: The signaller switches Brande to automatic routes
layout: brande
date: 2022-09-01
start: "7:00"
end: "7:30"
events:
  - {time: "7:01", by: signaller, do: switch_to_automatic, station: Brande}
expect:
  commands:
    - {outcome: refused, clauses: [SSB811 2.1]}
