# The driver waits for it.
format: 1
title: A guard does not stop the road traffic
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:20"
timetable: tram-late-start
play: [crossing_guard]
events:
  - {time: "7:00", fault: road, road: Ovk2}
  - {time: "7:10", by: crossing_guard, do: take_up_guard, road: Ovk2}
expect:
  omissions: [TSF 4.4.4]
  stuck: ["11"]
