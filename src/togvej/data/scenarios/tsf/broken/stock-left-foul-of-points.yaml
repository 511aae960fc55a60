# A train on the running track would strike it.
format: 1
title: Shunted stock is left foul of points
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+10}
  - {time: "7:05", by: driver, do: secure_stock, train: "11"}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 14.11, TSF 2.1.9]}]
