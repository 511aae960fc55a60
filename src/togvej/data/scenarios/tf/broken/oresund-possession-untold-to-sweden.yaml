# He is told when it is established and when it is lifted.
format: 1
title: A possession in the tunnel is not reported to the dispatcher
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
mode: exam
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.2}
expect:
  omissions: [TF 5.2.2]
