# The next track must be closed until it stands on the rails.
format: 1
title: A road-rail machine is put on at Peberholm beside an open track
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:35"
mode: exam
works:
  possessions:
    - {id: S1, from: "271", to: "272", start: "7:02", end: "7:25", machine: true}
events:
  - {time: "7:00", fault: lapse, clause: TF 5.2.1.2}
expect:
  breaches: [TF 5.2.1.2]
