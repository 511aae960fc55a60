# Its pantograph may tear the wire.
format: 1
title: A tram is let go on before the power controller has cleared it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: pantograph, train: "11"}
  - {time: "7:04", by: signaller, do: permit_onward, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 15.5.12]}]
  finished: true
