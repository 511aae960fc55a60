# A train could be in it.
format: 1
title: A technician resets a section without leave
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:00", fault: axle_counter, section: HED-E2640/80}
  - {time: "7:00:10", by: technician, do: reset_on_site, section: HED-E2640/80}
expect:
  commands: [{outcome: refused, clauses: [TSF 18.4.1]}]
  finished: true
