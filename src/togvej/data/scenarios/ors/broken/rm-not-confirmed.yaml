# The train stops at the board, and gets no farther.
format: 1
title: A driver does not change to RM before a shunting area
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: into-the-depot
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2535}
expect:
  omissions: [ORS PS.2535]
  stuck: ["101"]
