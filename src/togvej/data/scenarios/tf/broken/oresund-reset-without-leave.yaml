# Only the panels do it, and only when the station master has agreed.
format: 1
title: A tunnel track is reset from the screen, and from the panel without leave
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
events:
  - {time: "7:01", fault: axle_counter, at: T1+4000}
  - {time: "7:01:05", by: station_master, do: reset_axle_counter, at: T1+4000}
  - {time: "7:01:10", by: technician, do: prepare_reset, at: T1+4000}
expect:
  commands:
    - {outcome: refused, clauses: [TF 7.4.2, Assumed Protection]}
    - {outcome: refused, clauses: [TF 7.4.2]}
