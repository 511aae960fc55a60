# It goes on at about W+2120. After 80 s, 101 is 130 m from there, at 90 km/h.
format: 1
title: A machine is put on the rails before the possession is established
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:01:30"
mode: exam
timetable: possession-by-terminal
events:
  - {time: "7:01:20", by: possession_manager, do: put_machine_on_track, work: S1}
expect:
  commands: [{outcome: breach, clauses: [ORS STW.97]}]
  hazards: [collision]
  stuck: ["101"]
