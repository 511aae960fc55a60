# The signaller has given it.
format: 1
title: The time of a lifting by phone is not written in the logbook
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-by-phone
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2474}
expect:
  omissions: [ORS PS.2474]
