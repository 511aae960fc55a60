# People are at work there.
format: 1
title: A work vehicle goes above 20 km/h in a possession
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: work-vehicle-in-a-possession
events:
  - {time: "7:06", by: shunter, do: plan_shunt, train: "61", until: KR-T1-2360+150}
  - {time: "7:07:45", by: driver, do: drive, train: "61", speed: 25}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 23.5]}]
