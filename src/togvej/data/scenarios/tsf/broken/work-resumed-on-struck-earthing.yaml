# It may have been torn off.
format: 1
title: Work is resumed before struck earthing has been inspected
layout: tram-line
date: 2023-06-01
start: "7:00"
end: "8:00"
timetable: isolation-at-750-v
events:
  - {time: "7:10", by: power_controller, do: report_bridging, work: K1}
  - {time: "7:11", by: work_supervisor, do: start_work, work: K1}
expect:
  commands: [done, {outcome: refused, clauses: [TSF 15.5.23]}]
  finished: true
