# They could be moved under it.
format: 1
title: A tram is let past a cover signal with the points unlocked
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: signal, marker: GAD/5.78U}
  - {time: "7:07:55", by: signaller, do: order_proceed, train: "11", to: TO-1}
expect:
  commands: [{outcome: refused, clauses: [TSF 5.6.1]}]
  finished: true
