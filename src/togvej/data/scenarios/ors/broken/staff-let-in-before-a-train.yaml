# They step on to the track in front of it.
format: 1
title: Staff are told that they are protected while a train can still come
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:01:25"
mode: exam
play: [signaller]
stock:
  unit: {length: 100, max_speed: 120, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "101", stock: unit, at: W+300, facing: up, calls: [{station: Vestby}, {station: Midtby}]}
events:
  - {time: "7:01", by: staff, do: request_protection, at: W+2000}
  - {time: "7:01:05", by: signaller, do: block_area, at: W+2000}
  - {time: "7:01:10", by: signaller, do: confirm_protection, at: W+2000}
expect:
  commands: [done, done, {outcome: breach, clauses: [ORS PS.959]}]
  hazards: [people_in_path]
