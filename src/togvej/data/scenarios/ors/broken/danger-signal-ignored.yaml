# Someone on the line shows it at 7:01, and 101 runs on.
format: 1
title: A driver does not stop for the danger signal
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:02:10"
timetable: danger-signal
events:
  - {time: "7:00", fault: lapse, clause: ORS CS.134}
  - {time: "7:01", by: staff, do: give_danger_signal, train: "101"}
expect:
  omissions: [ORS CS.134]
