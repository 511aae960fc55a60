# They may be coded wrongly.
format: 1
title: Automatic working is resumed before a train has checked the balises
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: restriction-in-the-bulletin
events:
  - {time: "7:05", by: signaller, do: switch_to_automatic, marker: HE-1U}
expect:
  commands: [{outcome: refused, clauses: [TSF 31.3.3]}]
  finished: true
