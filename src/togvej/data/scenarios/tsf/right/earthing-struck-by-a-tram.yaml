# Work stops until it has been found sound.
format: 1
title: Earthing is inspected after a report that a tram has run into it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: isolation-at-750-v
events:
  - {time: "7:10", by: power_controller, do: report_bridging, work: K1}
expect:
  procedures: [TSF 15.5.23]
  acts: [inspect_earthing, start_work]
  finished: true
