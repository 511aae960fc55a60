# He is told when it is established and when it is lifted.
format: 1
title: A possession at Peberholm is not reported to the station master
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
mode: exam
works:
  possessions:
    - {id: S1, from: "271", to: "272", start: "7:02", end: "7:25"}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.1}
expect:
  omissions: [TF 5.2.1]
