# There is no danger, and ATP brakes the train hard.
format: 1
title: A signal is put back in a driver's face
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
mode: exam
events:
  - {time: "7:03:16", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:05", by: signaller, do: lift_emergency_stop, station: KR}
expect:
  commands: [{outcome: breach, clauses: [TSF 17.4.1]}, done]
  interventions: [emergency_brake]
  finished: true
