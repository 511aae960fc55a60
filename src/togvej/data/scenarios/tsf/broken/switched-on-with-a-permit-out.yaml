# People are at the wire.
format: 1
title: The power is switched on while a permit is out
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:12"
timetable: isolation-at-750-v
mode: exam
events:
  - {time: "7:10", by: power_controller, do: switch_on, work: K1}
expect:
  commands: [{outcome: breach, clauses: [TSF 15.4.3]}]
  hazards: [live_wire]
