# Bo reads the log, is briefed, and only then takes over.
format: 1
title: One signaller relieves another
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
events:
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: signaller}
  - {time: "7:01", by: relief_signaller, do: report_for_duty, person: Bo}
expect:
  procedures: [ORS PS.943]
  acts: [read_log, ask_for_briefing, brief_relief, take_over]
