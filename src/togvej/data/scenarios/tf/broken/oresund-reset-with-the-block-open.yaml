# The hold is what keeps signals at Stop until a train has proved the track.
format: 1
title: A reset after a possession is permitted with the block not held
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:40"
mode: exam
works:
  possessions:
    - {id: D1, from: "I-2", to: "22", start: "7:02", end: "7:25", worksite: [T2+3400, T2+3600]}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.2.2}
  - {time: "7:10", fault: axle_counter, at: T2+4000}
expect:
  breaches: [TF 5.2.2.2]
