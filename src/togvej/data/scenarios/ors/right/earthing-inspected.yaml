# The report is a false alarm, which the team cannot know. It leaves the wire until the inspection is over.
format: 1
title: Work stops while the earthing is inspected
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:00"
works:
  isolations:
    - {id: K1, segments: [Midt], start: "7:00", end: "7:30"}
events:
  - {time: "7:10", by: power_controller, do: report_bridging, work: K1}
expect:
  procedures: [ORS STW.238]
  acts: [start_work, report_bridging, inspect_earthing, start_work, report_work_done, switch_on]
