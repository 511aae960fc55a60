# ATP brakes the train at the signal's balise.
format: 1
title: A driver passes a main signal at Stop
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-to-the-coast
mode: exam
events:
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:04:30", by: driver, do: pass_end_point, train: "11"}
expect:
  commands: [done, {outcome: breach, clauses: [TSF 2]}]
  hazards: [overrun]
  interventions: [emergency_brake]
  stuck: ["11"]
