# The wire stays live.
format: 1
title: A driver stops at a torn wire, and tells nobody
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:05"
timetable: torn-wire
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.641}
  - {time: "7:00", fault: overhead_line, at: W+2000, torn: true, trips: false}
expect:
  omissions: [ORS Def.641]
  stuck: ["101"]
