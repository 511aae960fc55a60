# The book asks for that at once.
format: 1
title: The signaller is not told that the work will overrun
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:08"
timetable: possession-handed-over
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.41}
  - {time: "7:06", fault: work_overruns, work: S1}
expect:
  omissions: [ORS STW.41]
