# No vehicle is passing, and the work is not over.
format: 1
title: Stop boards are taken down and not put back
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:10"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.36}
  - {time: "7:05", by: possession_manager, do: remove_boards, work: S1}
expect:
  omissions: [ORS STW.36]
