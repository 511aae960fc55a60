# The part that is not needed is lifted all the same.
format: 1
title: The time of a split is not written in the logbook
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:30"
timetable: possession-split
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2481}
  - {time: "7:04", by: possession_manager, do: agree_split, work: S1, marker: V-3}
expect:
  omissions: [ORS PS.2481]
