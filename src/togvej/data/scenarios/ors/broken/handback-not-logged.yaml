# The coordinator has been told of it.
format: 1
title: A handback is not entered in the signaller's log
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.213}
expect:
  omissions: [ORS STW.213]
