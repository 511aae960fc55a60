# The signaller has approved it, but the terminal never comes to show it as established.
format: 1
title: A manager does not look at the possession's limits
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2518}
expect:
  omissions: [ORS PS.2518]
