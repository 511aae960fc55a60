# The services have left.
format: 1
title: A tram is sent on after an accident before it has been passed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:26"
timetable: tram-to-the-coast
events:
  - {time: "7:07:00", fault: impact, train: "11", person: true}
  - {time: "7:24", by: signaller, do: permit_onward, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.5.3]}]
  stuck: ["11"]
