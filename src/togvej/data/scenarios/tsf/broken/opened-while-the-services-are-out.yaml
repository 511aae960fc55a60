# Their leader has not reported it clear.
format: 1
title: The track is opened while the services are on it
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:16"
timetable: tram-to-the-coast
events:
  - {time: "7:07:00", fault: impact, train: "11", person: true}
  - {time: "7:15", by: signaller, do: unblock_area, train: "11"}
expect:
  commands: [{outcome: refused, clauses: [TSF 28.3.2, TSF 27.2.4]}]
  stuck: ["11"]
