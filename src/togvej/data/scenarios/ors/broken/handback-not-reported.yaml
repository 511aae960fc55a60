# The possession itself is lifted by the book.
format: 1
title: The coordinator is not told that the track is handed back
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.211}
expect:
  omissions: [ORS STW.211]
