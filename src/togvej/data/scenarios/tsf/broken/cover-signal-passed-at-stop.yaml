# It comes to rest on the points, 30 m on.
format: 1
title: A driver passes a cover signal at Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:09"
timetable: tram-to-the-coast
mode: exam
events:
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: TO}
  - {time: "7:07:50", by: driver, do: pass_end_point, train: "11"}
expect:
  commands: [done, {outcome: breach, clauses: [TSF 5.3]}]
  hazards: [overrun]
  stuck: ["11"]
