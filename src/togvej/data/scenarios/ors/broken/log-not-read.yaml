# The area is not handed over.
format: 1
title: A relief signaller does not read the log
layout: crossing-station
date: 2023-06-01
start: "7:00"
end: "8:00"
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.947}
  - {time: "7:00", by: staff, do: take_role, person: Anna, as: signaller}
  - {time: "7:01", by: relief_signaller, do: report_for_duty, person: Bo}
expect:
  omissions: [ORS PS.947]
