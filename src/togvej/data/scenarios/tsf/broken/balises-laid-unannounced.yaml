# A train may be on its way.
format: 1
title: Signs and balises are laid without the signaller's knowledge
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:00:05", by: technician, do: lay_restriction, work: H1}
expect:
  commands: [{outcome: refused, clauses: [TSF 31.3.1]}]
  finished: true
