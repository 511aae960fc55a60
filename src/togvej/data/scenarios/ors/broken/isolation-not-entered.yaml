# Electric trains cannot be barred from it, so the power stays on.
format: 1
title: An unplanned isolation is not entered in the signalling system
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: unplanned-isolation
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2310}
  - {time: "7:00", by: power_controller, do: plan_isolation, segment: Vest, minutes: 20}
expect:
  omissions: [ORS PS.2310]
