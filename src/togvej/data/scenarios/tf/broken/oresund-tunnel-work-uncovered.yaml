# Its track then still shows clear.
format: 1
title: Work starts in the tunnel without the cover button
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
mode: exam
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.2.1}
expect:
  breaches: [TF 5.2.2.1]
