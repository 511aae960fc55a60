# Nothing may come within 1.75 m of it.
format: 1
title: A long tool is used too near the live wire on the bridge
layout: oresund
date: 2023-06-01
start: "7:00"
end: "7:30"
mode: exam
works:
  possessions:
    - {id: S1, from: "L112", to: "L114", start: "7:02", end: "7:25", job: {tool_length: 1, to_live: 2.5}}
events:
  - {time: "7:00", fault: lapse, clause: TF 2.7.2.1.2}
expect:
  breaches: [TF 2.7.2.1.2]
  hazards: [live_wire]
