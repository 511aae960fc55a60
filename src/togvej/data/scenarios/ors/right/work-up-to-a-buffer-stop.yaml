# The 15 m are kept from markers, where a train may come.
format: 1
title: A worksite goes right up to a buffer stop
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
works:
  possessions:
    - {id: S1, from: Ø-1, to: E.end, start: "7:00", end: "7:25", worksite: [E+2300, E+2400]}
expect:
  acts: [mark_worksite, start_work, finish_lifting]
