# Trains would run on with nobody to call.
format: 1
title: The centre is left with the exits still automatic
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: trams-follow
events:
  - {time: "7:02:30", fault: centre_alarm, lasts: 600}
  - {time: "7:02:45", by: signaller, do: leave_centre}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.6.1]}]
  finished: true
