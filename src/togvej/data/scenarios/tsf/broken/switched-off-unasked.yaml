# A tram could be on its way in.
format: 1
title: The power is switched off before the signaller has agreed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: isolation-at-750-v
events:
  - {time: "7:00:25", by: power_controller, do: switch_off, work: K1}
expect:
  commands: [{outcome: refused, clauses: [TSF 15.4.2]}]
  finished: true
