# It should have been treated as a fault in the on-board unit.
format: 1
title: A driver runs on with a dark display
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "8:30"
timetable: display-fails
events:
  - {time: "7:00", fault: lapse, clause: ORS Def.18}
  - {time: "7:01", fault: display, train: "101"}
expect:
  omissions: [ORS Def.18]
