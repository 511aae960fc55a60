# Nor has the investigator been told.
format: 1
title: An evacuation is permitted before the track is closed
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:04"
timetable: tram-to-the-coast
events:
  - {time: "7:02:40", fault: traction, train: "11"}
  - {time: "7:03:25", by: driver, do: request_evacuation, train: "11"}
  - {time: "7:03:26", by: signaller, do: permit_evacuation, train: "11"}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 28.7.2]}]
  stuck: ["11"]
