# That is only for signal work that needs the track circuit free.
format: 1
title: Ordinary work is done under a lookout on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  teams:
    - {id: V1, at: B1+4000, sight: 1500, start: "7:02", end: "7:20"}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.1}
expect:
  breaches: [TF 5.2.1]
