# A train from Kastrup could run up to the worksite.
format: 1
title: Peberholm is closed at the border with the tunnel track open
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
mode: exam
works:
  possessions:
    - {id: S1, from: "22", to: "271", start: "7:02", end: "7:25"}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.1.1}
expect:
  breaches: [TF 5.2.1.1]
