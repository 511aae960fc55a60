# The line allows 100.
format: 1
title: A tram is shunted at more than 40 km/h
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:02:50", by: driver, do: drive, train: "11", speed: 44}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 14.4]}]
