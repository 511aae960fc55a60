# No driver has been asked.
format: 1
title: A section is reset before it is known to be empty
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: axle_counter, section: HED-E2640/80}
  - {time: "7:00:10", by: signaller, do: reset_axle_counter, section: HED-E2640/80}
expect:
  commands: [{outcome: refused, clauses: [TSF 18.4]}]
  finished: true
