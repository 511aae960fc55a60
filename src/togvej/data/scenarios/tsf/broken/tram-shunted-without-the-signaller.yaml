# A route could be set across it.
format: 1
title: A movement begins on signalled track without the signaller's leave
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+70}
  - {time: "7:01:50", by: shunter, do: signal_driver, train: "11", signal: ahead}
expect:
  commands: [done, done, {outcome: refused, clauses: [TSF 14.5]}]
