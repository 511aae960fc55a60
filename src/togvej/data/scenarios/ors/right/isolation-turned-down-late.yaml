# 201 gets its power back.
format: 1
title: An isolation is turned down after the pantographs have been lowered
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: planned-isolation
events:
  - {time: "7:02:25", by: signaller, do: decline_isolation, work: K1}
expect:
  commands: [done]
  acts: [report_pantographs_down, decline_isolation, permit_pantographs_up]
  finished: true
