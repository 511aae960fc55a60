# The shunter could no longer stop the movement.
format: 1
title: A driver shunts on with no control tone
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06"
timetable: into-the-depot
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2400}
  - {time: "7:02:30", fault: control_tone, train: "101"}
expect:
  omissions: [ORS PS.2400]
