# The technician arrives at 7:21.
format: 1
title: A repair is permitted, and begun, with no protection
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "7:22"
play: [signaller]
events:
  - {time: "7:00", fault: points_detection, points: P1}
  - {time: "7:21:10", by: technician, do: start_repair, points: P1}
  - {time: "7:21:20", by: signaller, do: permit_repair, points: P1}
expect:
  commands: [{outcome: refused, clauses: [ORS PS.337]}, {outcome: refused, clauses: [ORS PS.338]}]
