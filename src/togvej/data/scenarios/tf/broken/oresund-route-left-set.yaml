# No train was there when it was set. This one has no wagon list yet.
format: 1
title: A route is left set at Kastrup, and dangerous goods take it
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
stock:
  rid: {length: 600, max_speed: 100, acceleration: 0.25, braking: 0.4, freight: true,
    dangerous_goods: {un_number: "1203", rid_class: "3", wagon: "4"}}
trains:
  - {number: "42002", stock: rid, leaves: true, calls: [{station: Kastrup, depart: "7:05"}, {station: Lernacken}]}
events:
  - {time: "7:00", fault: lapse, clause: TF 3.3.1}
  - {time: "7:00:30", by: station_master, do: set_route, from: PU111, to: AM1156}
expect:
  commands:
    - done
  omissions: [TF 3.3.1]
