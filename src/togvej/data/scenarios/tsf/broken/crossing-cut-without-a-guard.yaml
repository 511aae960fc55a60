# The work was announced a minute ago.
format: 1
title: A crossing is switched off before its guard has come
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: tram-late-start
events:
  - {time: "7:00", by: work_supervisor, do: announce_road_work, road: Ovk2}
  - {time: "7:01", by: work_supervisor, do: disconnect_road, road: Ovk2}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 4.4.1]}]
