# Track B is the main line's, so its signaller should have had the message.
format: 1
title: A danger beyond the system boundary is not passed on
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
events:
  - {time: "7:00", fault: lapse, clause: ORS CS.62}
  - {time: "7:01", by: staff, do: report_incident, at: B+200, what: obstacle}
expect:
  omissions: [ORS CS.62]
