# No coordinating plan covers them.
format: 1
title: A second possession is granted on the same track
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
stock:
  tango: {length: 39.2, max_speed: 100, acceleration: 1.0, braking: 1.0}
trains:
  - {number: "11", stock: tango, at: HED-E-50+90, facing: up}
works:
  possessions:
    - {id: S1, from: HED/2.72D, to: HED/4.92U, start: "7:00", end: "7:25"}
    - {id: S2, from: HED/2.72D, to: HED/4.92U}
events:
  - {time: "7:03", by: possession_manager, do: request_possession, work: S2}
  - {time: "7:03:02", by: signaller, do: grant_possession, work: S2}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 23.1]}]
