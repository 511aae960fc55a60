# No leave is needed there.
format: 1
title: A driver empties a burning tram at a platform
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: tram-late-start
play: [driver]
events:
  - {time: "7:02", fault: fire, train: "11"}
  - {time: "7:02:01", by: driver, train: "11", do: stop_train}
  - {time: "7:02:05", by: driver, train: "11", do: emergency_call}
  - {time: "7:02:20", by: driver, train: "11", do: evacuate}
expect:
  commands: [done, done, done]
  stuck: ["11"]
