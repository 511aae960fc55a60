# The lookout warns of 101, to no effect.
format: 1
title: Work goes on where the horn cannot be heard
layout: depot-junction
date: 2023-06-01
start: "7:00"
end: "7:06:30"
mode: exam
timetable: lookout
events:
  - {time: "7:00", fault: lapse, clause: ORS STW.72}
  - {time: "7:04", fault: noise, work: A1}
expect:
  omissions: [ORS STW.72]
  hazards: [people_in_path]
  stuck: ["101"]
