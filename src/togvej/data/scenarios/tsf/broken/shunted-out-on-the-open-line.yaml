# The open line has only its block to protect it.
format: 1
title: A movement is permitted beyond the station limit
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: tram-shunted-at-a-station
events:
  - {time: "7:00", by: signaller, do: engage_emergency_stop, station: KR}
  - {time: "7:01", by: driver, do: hand_to_shunter, train: "11"}
  - {time: "7:01:10", by: shunter, do: plan_shunt, train: "11", until: HED-E140+500}
  - {time: "7:01:20", by: shunter, do: request_shunt, train: "11"}
  - {time: "7:03", by: signaller, do: permit_shunt, train: "11"}
expect:
  commands: [done, done, done, done, {outcome: refused, clauses: [TSF 14.8]}]
