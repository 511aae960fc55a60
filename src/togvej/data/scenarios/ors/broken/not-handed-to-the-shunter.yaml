# It gets no farther.
format: 1
title: A driver does not hand the train to the shunter at the board
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:15"
timetable: into-the-depot
events:
  - {time: "7:00", fault: lapse, clause: ORS PS.2536}
expect:
  omissions: [ORS PS.2536]
  stuck: ["101"]
