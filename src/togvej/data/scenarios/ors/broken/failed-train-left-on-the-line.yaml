# Its driver asks to go on, and the way is free, but no order is given.
format: 1
title: A train with its on-board unit cut out is left on the open line
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:20"
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+1400, facing: up, calls: [{station: Midtby}]}
events:
  - {time: "7:00", fault: onboard, train: "101"}
  - {time: "7:01", by: signaller, do: mark_failed, train: "101"}
  - {time: "7:04", by: signaller, do: permit_cut_out, train: "101"}
expect:
  omissions: [ORS PS.584]
  stuck: ["101"]
